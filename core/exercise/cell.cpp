// "Fill this cell."
#include "core/base/wording.hpp"
#include "core/exercise/kinds.hpp"
#include "core/solve/proof.hpp"
#include "core/techniques/sentences.hpp"
#include "core/techniques/step_search.hpp"

namespace sudoku::exercise {
namespace {

using namespace techniques;

// The search for an explanation gives up after this many units, and so at the same point on every machine.
constexpr int kMostUnitsToExplain = 50000;
constexpr int kMostStepsTold = 6;

// Whether a single of any kind places this candidate.
bool is_forced(const Position& position, Candidate candidate) {
  const auto [cell, value] = candidate;
  bool forced = is_single(position.candidates(cell));
  for (const int unit : position.shape().units_of(cell)) forced |= is_single(position.places(unit, value));
  return forced && position.has(cell, value);
}

// The exact solver gives the answer, which is the cell's value in the only solution. The techniques then look
// for a reason to explain it, without seeing that solution.
class CellExaminer final : public Examiner {
 public:
  CellExaminer(const Puzzle& puzzle, int cell)
      : Examiner(puzzle.shape()), puzzle_(puzzle), proof_(puzzle, puzzle.givens), goal_{cell} {}

  bool advance() override {
    proof_.advance(kNodesAUnit);
    if (!proof_.finished()) return false;
    const exact::Verdict verdict = proof_.verdict();
    if (verdict != exact::Verdict::kUnique) {
      return refuse(join({"The exercise \"fill\" needs a puzzle that has exactly one solution. This one ",
                          verdict == exact::Verdict::kNone       ? "has none."
                          : verdict == exact::Verdict::kMultiple ? "has several."
                                                                 : "could not be proved to."}));
    }
    goal_.value = (*proof_.solution())[goal_.cell];
    base_.emplace(puzzle_, proof_.uniqueness());
    path_.emplace(*base_, Query{.nested = false, .described = false});
    show_position(*base_);
    task_.target = goal_.cell;
    task_.shows_candidates = !puzzle_.candidates.empty();
    return set(join({"Which value goes in ", shape_.cell_name(goal_.cell), "?"}), {{.placements = {goal_}}});
  }

  // Follows the solving path until a single would fill the cell. Then drops the singles on the way that were
  // not needed for that, the latest first.
  bool prepare_explanation() override {
    if (is_forced(path_->position(), goal_)) return drop_needless_single();
    path_->advance(1);
    if (path_->finished()) {
      if (path_->steps().empty()) return false;
      take_step();
    }
    return ++units_ < kMostUnitsToExplain;
  }

 private:
  // If a step has both removals and a placement, only the removals are made. They leave the placed value as a
  // single, which can then be explained like any other.
  void take_step() {
    Step step = path_->steps()[0];
    if (!step.removals.empty()) step.placements.clear();
    Position next = path_->position();
    next.apply(step);
    path_.emplace(next, Query{.nested = false, .described = false});
    if (step.removals.empty()) {
      singles_.push_back(step.placements[0]);
    } else {
      steps_to_base_ += std::ssize(singles_) + 1;
      hardest_ = std::max(hardest_, &technique_named(step.technique));
      singles_.clear();
      base_ = next;
    }
    untried_ = singles_.size();
  }

  // The position after all of `singles_` but the one at this index, or after all of them for -1. None if a
  // later single or the goal then no longer follows.
  std::optional<Position> without_single(int left_out) const {
    Position position = *base_;
    for (int index = 0; index < std::ssize(singles_); ++index) {
      if (index == left_out) continue;
      if (!is_forced(position, singles_[index])) return std::nullopt;
      position.place(singles_[index]);
    }
    return is_forced(position, goal_) ? std::optional(position) : std::nullopt;
  }

  bool drop_needless_single() {
    if (untried_ == 0) return false;
    if (without_single(--untried_)) singles_.erase(singles_.begin() + untried_);
    return true;
  }

  std::string earlier_steps() const {
    const int count = steps_to_base_ + std::ssize(singles_);
    if (count == 0) return "";
    if (steps_to_base_ > 0 || count > kMostStepsTold) {
      return join(
          {"It takes ", counted(count, "step"), " to get here, ",
           steps_to_base_ > 0 ? join({"with ", hardest_->title, " as the hardest"}) : "all of them singles",
           ". "});
    }
    std::string text = count == 1 ? "First, a single: " : "First, some singles: ";
    for (const auto& [cell, value] : singles_) {
      text += say(shape_, cell == singles_.back().cell ? "%0 is %1. " : "%0 is %1, then ",
                  {the_cell(cell), the_value(value)});
    }
    return text;
  }

  Feedback explain(const Step& step) const override {
    const std::optional<Position> position = without_single(-1);
    if (!position) {
      Feedback feedback = Examiner::explain(step);
      feedback.step.sentence = say(shape_,
                                   "%0 is %1 in the puzzle’s only solution. The techniques found no short "
                                   "argument for that: it took a search.",
                                   {the_cell(goal_.cell), the_value(goal_.value)});
      return feedback;
    }
    StepSearch search(*position, {.up_to = kHardestSingle, .all = true});
    search.advance(INT64_MAX);
    Feedback feedback{.step = *std::ranges::find(search.steps(), step.placements, &Step::placements),
                      .filled = position->filled().values,
                      .candidates = candidates_of(*position)};
    feedback.step.sentence = join({earlier_steps(), feedback.step.sentence});
    return feedback;
  }

  std::string why_wrong(Candidate candidate) const override {
    if (std::string reason = why_ruled_out(candidate); !reason.empty()) return reason;
    return say(shape_, "The %0 in %1 clashes with nothing yet, but leads to no solution.",
               {the_value(candidate.value), the_cell(candidate.cell)});
  }

  Puzzle puzzle_;
  solve::UniquenessProof proof_;
  Candidate goal_;
  std::optional<StepSearch> path_;
  int units_ = 0;
  std::optional<Position> base_;  // the position after the path's last step that is not a single
  int steps_to_base_ = 0;
  const Technique* hardest_ = kHardestSingle;
  std::vector<Candidate> singles_;  // those placed since `base_`, in order
  int untried_ = 0;                 // this many of the first singles may yet be dropped
};

}  // namespace

std::unique_ptr<Examiner> examine_cell(const Puzzle& puzzle, int cell) {
  return std::make_unique<CellExaminer>(puzzle, cell);
}

}  // namespace sudoku::exercise
