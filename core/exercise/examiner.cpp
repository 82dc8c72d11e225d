#include "core/exercise/examiner.hpp"

#include <algorithm>

#include "core/base/wording.hpp"
#include "core/techniques/geometry.hpp"
#include "core/techniques/sentences.hpp"

namespace sudoku::exercise {

using namespace techniques;

Result<Task> Examiner::task() const {
  if (refusal_) return *refusal_;
  return task_;
}

Feedback Examiner::mark(std::span<const Candidate> answer) const {
  if (answer.empty())
    return {.sentence = task_.strikes ? "Nothing is struck yet." : "No value is written yet."};
  int wrong = 0;
  Candidate first;
  for (const Candidate& candidate : answer) {
    bool found = false;
    for (const Step& step : steps_) found |= std::ranges::count(conclusions(step), candidate) > 0;
    if (!found && wrong++ == 0) first = candidate;
  }
  if (wrong > 0) {
    const std::string others = join({" That is one of ", wrong, " mistakes."});
    return {ExerciseVerdict::kWrong, join({"Not quite. ", why_wrong(first), wrong > 1 ? others.c_str() : ""}),
            first.cell};
  }
  const Step& step = nearest_step(answer);
  const int missing = count_missing(step, answer);
  if (missing == 0 || part_suffices_) return reveal(step, ExerciseVerdict::kRight);
  return {ExerciseVerdict::kPartly,
          join({"Right so far, with ", counted(missing, "more value"), " to strike."})};
}

Feedback Examiner::show(std::span<const Candidate> answer) const {
  return reveal(nearest_step(answer), ExerciseVerdict::kShown);
}

Feedback Examiner::explain(const Step& step) const {
  return {.step = step, .filled = task_.filled, .candidates = task_.candidates};
}

bool Examiner::refuse(std::string message) {
  refusal_ = Error{std::move(message)};
  return true;
}

bool Examiner::set(std::string prompt, std::vector<Step> steps) {
  task_.prompt = std::move(prompt);
  task_.strikes = !steps[0].removals.empty();
  steps_ = std::move(steps);
  return true;
}

void Examiner::show_position(const Position& position) {
  task_.filled = position.filled().values;
  task_.candidates = candidates_of(position);
}

std::string Examiner::why_ruled_out(Candidate candidate) const {
  const auto [cell, value] = candidate;
  if (contains(task_.candidates[cell], value)) return "";
  for (const int peer : shape_.peers_of(cell)) {
    if (task_.filled[peer] != value) continue;
    return say(shape_, "The %0 in %1 clashes with the %0 in %2: %3 can hold only one.",
               {the_value(value), the_cell(cell), the_cell(peer), the_unit(shared_unit(shape_, cell, peer))});
  }
  return say(shape_, "%0 is not among the candidates of %1.", {the_value(value), the_cell(cell)});
}

const std::vector<Candidate>& Examiner::conclusions(const Step& step) const {
  return task_.strikes ? step.removals : step.placements;
}

int Examiner::count_missing(const Step& step, std::span<const Candidate> answer) const {
  int missing = 0;
  for (const Candidate& candidate : conclusions(step)) missing += std::ranges::count(answer, candidate) == 0;
  return missing;
}

// The step that best fits the answer. One that the answer completes comes first, then the one that shares
// most with the answer, then the one with the least left to do, and last the easiest.
const Step& Examiner::nearest_step(std::span<const Candidate> answer) const {
  const auto distance = [&](const Step& step) {
    const int missing = count_missing(step, answer);
    const int found = std::ssize(conclusions(step)) - missing;
    return std::tuple(missing > 0, -found, found > 0 ? missing : 0, step.rating);
  };
  return *std::ranges::min_element(steps_, {}, distance);
}

Feedback Examiner::reveal(const Step& step, ExerciseVerdict verdict) const {
  Feedback feedback = explain(step);
  feedback.verdict = verdict;
  feedback.sentence = join({verdict == ExerciseVerdict::kRight ? "Right. " : "", feedback.step.sentence});
  return feedback;
}

std::vector<ValueSet> candidates_of(const Position& position) {
  std::vector<ValueSet> sets(position.shape().cells());
  for (int cell = 0; cell < position.shape().cells(); ++cell) sets[cell] = position.candidates(cell);
  return sets;
}

}  // namespace sudoku::exercise
