#include "core/exercise/job.hpp"

#include "core/base/text.hpp"
#include "core/exercise/kinds.hpp"
#include "core/grid/rules.hpp"
#include "core/solve/catalogue.hpp"

namespace sudoku::exercise {
namespace {

Error refuse_cell(const Puzzle& puzzle, int cell) {
  constexpr int kMostListed = 5;
  const Shape& shape = puzzle.shape();
  std::string blanks;
  for (int each = 0, count = 0; each < shape.cells() && count < kMostListed; ++each) {
    if (puzzle.givens[each] == kBlank)
      blanks += join({count++ == 0 ? ", such as " : ", ", each, " (", shape.cell_name(each), ")"});
  }
  const bool exists = cell >= 0 && cell < shape.cells();
  return {join({"For the exercise \"fill\", cell must be a blank cell from 0 to ", shape.cells() - 1, blanks,
                ". ", exists ? join({shape.cell_name(cell), " is a given."}) : "None is named."})};
}

Result<std::unique_ptr<Examiner>> examiner_for(const Puzzle& puzzle, const Request& request) {
  const auto technique = techniques::find_technique(request.kind);
  if (!technique && request.kind != "revision" && request.kind != "fill" && request.kind != "next") {
    return Error{join({"There is no exercise ", quote(request.kind), ". Choose from: revision, fill, next, ",
                       listed(techniques::kTechniques, &techniques::Technique::name), "."})};
  }
  if (!puzzle.rules.classic()) {
    return Error{join({"An exercise needs a classic puzzle, and this is a variant (",
                       list_rules(puzzle.rules.variant()), ")."})};
  }
  if (const auto clash = find_clash(puzzle.givens))
    return Error{join({"An exercise needs a puzzle whose givens do not clash. ", clash->message})};
  if (request.kind == "revision") {
    const auto kind = solve::find_filter(request.filter);
    if (!kind) return kind.error();
    return examine_revision(puzzle, **kind, request.revision, request.picks);
  }
  if (request.kind != "fill") return examine_technique(puzzle, technique ? *technique : nullptr);
  if (request.cell < 0 || request.cell >= puzzle.shape().cells() || puzzle.givens[request.cell] != kBlank)
    return refuse_cell(puzzle, request.cell);
  return examine_cell(puzzle, request.cell);
}

}  // namespace

Result<std::unique_ptr<ExerciseJob>> ExerciseJob::start(const Puzzle& puzzle, const Request& request,
                                                        std::optional<Attempt> attempt, double time_limit) {
  const int cells = puzzle.shape().cells();
  if (attempt && (std::ssize(attempt->entries) != cells || std::ssize(attempt->struck) != cells))
    return Error{join({"The entries and the struck values must each have ", cells, " cells."})};
  auto examiner = examiner_for(puzzle, request);
  if (!examiner) return examiner.error();
  return std::make_unique<ExerciseJob>(std::move(*examiner), std::move(attempt), time_limit);
}

ExerciseJob::ExerciseJob(std::unique_ptr<Examiner> examiner, std::optional<Attempt> attempt,
                         double time_limit)
    : examiner_(std::move(examiner)), attempt_(std::move(attempt)), seconds_left_(time_limit) {}

bool ExerciseJob::work(const solve::Clock& clock, double seconds) {
  const double start = clock();
  // The clock is read after every unit, since the next may take a thousand times as long as the last.
  const bool done = solve::work_for(
      clock, std::min(seconds, seconds_left_), [&](std::int64_t /*units*/) { return advance(); }, 1);
  seconds_left_ -= clock() - start;
  return done || seconds_left_ <= 0;
}

bool ExerciseJob::advance() {
  if (is_set_) return !examiner_->prepare_explanation();
  is_set_ = examiner_->advance();
  if (!is_set_) return false;
  // The explanation is shown only for a right answer or to a reader who gives up. Otherwise the job is done.
  const Result<Marking> marking = result();
  return !marking || marking->feedback.verdict < ExerciseVerdict::kRight;
}

Result<Marking> ExerciseJob::result() const {
  if (!is_set_) return Error{"The exercise could not be set within the time limit. Choose an easier puzzle."};
  const Result<Task> task = examiner_->task();
  if (!task) return task.error();
  if (!attempt_) return Marking{*task};
  return Marking{*task, attempt_->gives_up ? examiner_->show(answer(*task)) : examiner_->mark(answer(*task))};
}

// The attempt as a list of candidates. Strikes and entries that the task does not allow are ignored.
std::vector<Candidate> ExerciseJob::answer(const Task& task) const {
  const Shape& shape = *Shape::of_cells(task.filled.size());
  std::vector<Candidate> answer;
  for (int cell = 0; cell < shape.cells(); ++cell) {
    const bool takes_value = task.target < 0 ? task.filled[cell] == kBlank : cell == task.target;
    for (int value = 1; value <= shape.side(); ++value) {
      if (task.strikes ? contains(attempt_->struck[cell] & task.candidates[cell], value)
                       : takes_value && attempt_->entries[cell] == value)
        answer.push_back({cell, value});
    }
  }
  return answer;
}

}  // namespace sudoku::exercise
