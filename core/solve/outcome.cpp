#include "core/solve/outcome.hpp"

#include <algorithm>

#include "core/grid/rules.hpp"

namespace sudoku::solve {

SolveResult result_of(const Grid* givens, const Settings& settings, const Outcome& outcome) {
  return {.puzzle = givens != nullptr ? std::optional(to_line(*givens)) : std::nullopt,
          .method = settings.method->name,
          .filter = settings.filter->name,
          .seed = settings.seed,
          .status = outcome.status,
          .solution = outcome.solution ? std::optional(to_line(*outcome.solution)) : std::nullopt,
          .cost = outcome.cost,
          .iterations = outcome.iterations,
          .evaluations = outcome.evaluations,
          .seconds = rounded_seconds(outcome.seconds),
          .solved_by_filter = outcome.solved_by_filter,
          .message = outcome.message};
}

SolveResult invalid_result(const Grid* givens, const Settings& settings, std::string fault) {
  return result_of(givens, settings, {.status = Status::kInvalid, .message = std::move(fault)});
}

Outcome judge_givens(const Puzzle& puzzle) {
  if (auto clash = find_clash(puzzle)) return {.status = Status::kInvalid, .message = clash->message};
  return {};
}

Outcome judge_filter(const Puzzle& puzzle, const filter::Filter& finished_filter) {
  if (auto dead_end = finished_filter.dead_end()) {
    return {.status = Status::kUnsolvable, .message = dead_end->sentence};
  }
  if (finished_filter.domains().open_cells() > 0) return {};
  Grid forced = finished_filter.domains().decided();
  if (!solves(forced, puzzle)) {
    return {.status = Status::kUnsolvable, .message = "Every cell has one value left, and they clash."};
  }
  return {.status = Status::kSolved, .solution = std::move(forced), .cost = 0, .solved_by_filter = true};
}

Outcome judge_search(const Puzzle& puzzle, const Settings& settings, const search::Search& search) {
  const search::Progress& progress = search.progress();
  const Limits limits = settings.limits();
  Outcome outcome{.cost = progress.best_cost,
                  .iterations = progress.iterations,
                  .evaluations = std::min(progress.evaluations, limits.evaluations)};
  const auto end_with = [&](Status status, std::string message) {
    outcome.status = status;
    outcome.message = std::move(message);
  };
  if (progress.refuted) {
    end_with(Status::kUnsolvable, "The search proved that there is no solution.");
  } else if (progress.best_cost == 0 && !limits.passed_by(progress)) {
    Grid found(puzzle.shape(), search.best().values);
    if (solves(found, puzzle)) {
      outcome.status = Status::kSolved;
      outcome.solution = std::move(found);
    } else {
      end_with(Status::kGaveUp,
               "The search ended on a grid that breaks the puzzle's givens or pencil marks.");
    }
  } else if (auto reason = limits.reached_by(progress)) {
    end_with(Status::kGaveUp, std::move(*reason));
  }
  return outcome;
}

}  // namespace sudoku::solve
