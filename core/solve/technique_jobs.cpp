#include "core/solve/technique_jobs.hpp"

#include "core/filter/variant/rule_steps.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::solve {
namespace {

using exact::Verdict;
using techniques::Position;

constexpr std::int64_t kNodesAUnit = 16;  // of the exact solver

// Joins two sentences, either of which may be empty.
std::string join_sentences(std::string_view first, std::string_view second) {
  return join({first, first.empty() || second.empty() ? "" : " ", second});
}

// The cells that count as filled in: those that `shown` fills and that have one value left in the puzzle.
// With no `shown`, they are the givens.
Grid filled_cells(const Puzzle& puzzle, const std::vector<Value>& shown) {
  if (shown.size() != puzzle.givens.values.size()) return puzzle.givens;
  Grid filled = puzzle.domains().decided();
  for (std::size_t cell = 0; cell < shown.size(); ++cell) {
    if (shown[cell] == kBlank) filled.values[cell] = kBlank;
  }
  return filled;
}

}  // namespace

TechniqueJob::TechniqueJob(Puzzle puzzle, Grid filled, double time_limit)
    : puzzle_(std::move(puzzle)),
      proof_(puzzle_, filled),
      filled_(std::move(filled)),
      seconds_left_(time_limit),
      done_(find_clash(puzzle_).has_value()) {}

bool TechniqueJob::work(const Clock& clock, double seconds) {
  if (done_ || out_of_time()) return true;
  const auto do_unit = [&](std::int64_t /*units*/) {
    if (proof_.finished()) return proof_.verdict() == Verdict::kNone || advance();
    proof_.advance(kNodesAUnit);
    return false;
  };
  const double start = clock();
  // The clock is read after every unit, since the next may take a thousand times as long as the last.
  done_ = work_for(clock, std::min(seconds, seconds_left_), do_unit, 1);
  seconds_left_ -= clock() - start;
  return done_ || out_of_time();
}

Position TechniqueJob::starting_position() const {
  return Position({filled_, puzzle_.domains().sets, "", puzzle_.rules}, proof_.uniqueness(),
                  filter::make_rule_finder(puzzle_.rules));
}

HintResult TechniqueJob::conclude(StepsStatus status, const Position* reached, std::string_view stuck) const {
  const auto ending = [&](StepsStatus last, std::string message) {
    return HintResult{.puzzle = to_line(puzzle_.givens), .status = last, .message = std::move(message)};
  };
  if (const auto clash = find_clash(puzzle_)) return ending(StepsStatus::kInvalid, clash->message);
  if (proof_.verdict() == Verdict::kNone || (reached != nullptr && reached->dead_end()))
    return ending(StepsStatus::kUnsolvable, "This puzzle has no solution.");
  // No remark on uniqueness is needed here. Unless the puzzle was proved unique, only techniques that hold in
  // every solution were used, so a grid that they fill is the only solution.
  if (status == StepsStatus::kSolved) return ending(status, "");
  if (out_of_time()) status = StepsStatus::kGaveUp;
  const std::string_view reason = out_of_time()                    ? "Gave up at the time limit."
                                  : status == StepsStatus::kGaveUp ? stuck
                                                                   : "";
  return ending(proof_.verdict() == Verdict::kMultiple ? StepsStatus::kMultiple : status,
                join_sentences(proof_.remark(), reason));
}

HintJob::HintJob(const Puzzle& puzzle, const std::vector<Value>& filled, const techniques::Query& query,
                 double time_limit)
    : TechniqueJob(puzzle, filled_cells(puzzle, filled), time_limit), query_(query) {}

bool HintJob::advance() {
  if (!search_) {
    query_.nested = may_nest();
    search_.emplace(starting_position(), query_);
  }
  search_->advance(1);
  return search_->finished();
}

HintResult HintJob::result() const {
  const Position* position = search_ ? &search_->position() : nullptr;
  const StepsStatus status = position != nullptr && position->solved() ? StepsStatus::kSolved
                             : search_ && !search_->steps().empty()    ? StepsStatus::kFound
                                                                       : StepsStatus::kGaveUp;
  HintResult result = conclude(
      status, position,
      query_.only == nullptr ? "No technique applies." : join({query_.only->title, " does not apply here."}));
  if (search_) result.steps = search_->steps();
  return result;
}

ExplainJob::ExplainJob(const Puzzle& puzzle, double time_limit, bool only_rating)
    : TechniqueJob(puzzle, puzzle.givens, time_limit), only_rating_(only_rating) {}

bool ExplainJob::advance() {
  if (only_rating_ && !is_rated()) return true;
  if (!path_)
    path_.emplace(starting_position(), techniques::Query{.nested = may_nest(), .described = !only_rating_});
  path_->advance(1);
  return path_->finished();
}

ExplainResult ExplainJob::result() const {
  const Position* position = path_ ? &path_->position() : nullptr;
  const bool solved = position != nullptr && solves(position->filled(), puzzle_);
  HintResult ending = conclude(solved ? StepsStatus::kSolved : StepsStatus::kGaveUp, position,
                               "No technique applies to the cells that are left.");
  ExplainResult result{.puzzle = ending.puzzle, .status = ending.status, .message = ending.message};
  if (path_) result.steps = path_->steps();
  if (solved) {
    result.solution = to_line(position->filled());
    if (puzzle_.rules.classic()) result.rating = 0;
  }
  if (const auto rated = rating()) {
    result.rating = rated->rating;
    result.hardest = rated->hardest;
  }
  return result;
}

std::optional<techniques::Rating> ExplainJob::rating() const {
  if (!path_ || path_->steps().empty() || path_->position().dead_end() || !is_rated()) return std::nullopt;
  return path_->rating();
}

Result<std::unique_ptr<PlayerHintJob>> PlayerHintJob::start(const Puzzle& puzzle, Writing writing,
                                                            double time_limit) {
  const Shape& shape = puzzle.shape();
  if (std::ssize(writing.entries) != shape.cells() || std::ssize(writing.marks) != shape.cells())
    return Error{join({"The entries and the marks must each have ", shape.cells(), " cells."})};
  for (int cell = 0; cell < shape.cells(); ++cell) {
    if (writing.entries[cell] > shape.side() || writing.marks[cell] > shape.all_values())
      return Error{join({shape.cell_name(cell), " holds a value that this grid does not have."})};
    if (puzzle.givens[cell] != kBlank) writing.entries[cell] = kBlank;
    if (puzzle.givens[cell] != kBlank || writing.entries[cell] != kBlank) writing.marks[cell] = 0;
  }
  return std::make_unique<PlayerHintJob>(puzzle, std::move(writing), time_limit);
}

PlayerHintJob::PlayerHintJob(const Puzzle& puzzle, Writing checked, double time_limit)
    : TechniqueJob(puzzle, puzzle.givens, time_limit), writing_(std::move(checked)) {}

bool PlayerHintJob::advance() {
  if (!mistakes_) mistakes_.emplace(puzzle_, writing_, proof_);
  if (!mistakes_->finished()) {
    mistakes_->advance(kNodesAUnit);
    return false;
  }
  if (mistakes_->mistake()) return true;
  if (!search_) search_.emplace(players_position(), techniques::Query{.nested = may_nest()});
  search_->advance(1);
  return search_->finished();
}

Position PlayerHintJob::players_position() const {
  Position position = starting_position();
  for (int cell = 0; cell < puzzle_.shape().cells(); ++cell) {
    if (writing_.entries[cell] != kBlank) position.place({cell, writing_.entries[cell]});
    if (writing_.marks[cell] == 0) continue;
    for_each_value(position.candidates(cell) & ~writing_.marks[cell],
                   [&](Value erased) { position.remove({cell, erased}); });
  }
  return position;
}

techniques::Hint PlayerHintJob::result() const {
  if (search_ && search_->position().solved()) {
    if (!solves(search_->position().filled(), puzzle_))
      return {.remark = "The grid is full, but breaks a rule."};
    const bool several = proof_.verdict() == Verdict::kMultiple;
    return {.remark = several ? "The puzzle is solved. It has several solutions, and this is one."
                              : "The puzzle is solved."};
  }
  techniques::Hint hint;
  if (mistakes_ && mistakes_->mistake()) {
    hint = *mistakes_->mistake();
  } else if (search_ && !search_->steps().empty()) {
    hint.kind = techniques::Hint::Kind::kStep;
    hint.step = search_->steps()[0];
    hint.title = techniques::technique_named(hint.step.technique).title;
  }
  std::string stuck = proof_.verdict() == Verdict::kMultiple
                          ? "No technique applies here, so you may have to choose a value yourself."
                          : "No technique applies here.";
  if (search_ && search_->position().dead_end())
    stuck = join({"No solution follows from what is written. ", search_->position().why_dead_end()});
  const bool found = hint.kind != techniques::Hint::Kind::kNone;
  hint.remark = conclude(found ? StepsStatus::kFound : StepsStatus::kGaveUp, nullptr, stuck).message;
  if (mistakes_ && mistakes_->gave_up())
    hint.remark = join_sentences(hint.remark, "Your entries and marks could not be checked.");
  return hint;
}

}  // namespace sudoku::solve
