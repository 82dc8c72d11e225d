#pragma once

#include <optional>
#include <string>

#include "core/grid/puzzle.hpp"
#include "core/solve/settings.hpp"

namespace sudoku::solve {

enum class Status { kRunning, kSolved, kGaveUp, kUnsolvable, kInvalid };

// "running", "solved", "gave-up", "unsolvable", "invalid"
std::string_view status_name(Status status);

struct Outcome {
  Status status = Status::kRunning;
  std::optional<Grid> solution;  // verified against the puzzle
  std::optional<int> cost;       // the best reached; none if there was no search and no solution
  std::int64_t iterations = 0;
  std::int64_t evaluations = 0;
  double seconds = 0;
  bool solved_by_filter = false;
  std::string message;  // why it is unsolvable or invalid, or which limit was reached
};

// Where a run stands before its filter, after it, and during its search. Watched and unwatched runs
// share these, so they cannot disagree on a verdict.
Outcome judge_givens(const Puzzle& puzzle);
Outcome judge_filter(const Puzzle& puzzle, const filter::Filter& finished_filter);
Outcome judge_search(const Puzzle& puzzle, const Settings& settings, const search::Search& search);

}  // namespace sudoku::solve
