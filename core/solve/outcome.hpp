#pragma once

#include <cmath>
#include <optional>
#include <string>

#include "core/base/enum_names.hpp"
#include "core/grid/puzzle.hpp"
#include "core/solve/settings.hpp"

namespace sudoku::solve {

enum class Status { kRunning, kSolved, kGaveUp, kUnsolvable, kInvalid };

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

// What `solve --json` prints and the API's solve() returns. Grids are in line form.
struct SolveResult {
  std::optional<std::string> puzzle;  // none if the text could not be read
  std::string_view method;
  std::string_view filter;
  std::uint32_t seed = 0;
  Status status = Status::kRunning;
  std::optional<std::string> solution;
  std::optional<int> cost;
  std::int64_t iterations = 0;
  std::int64_t evaluations = 0;
  double seconds = 0;
  bool solved_by_filter = false;
  std::string message;
  PLAIN_FIELDS(puzzle, method, filter, seed, status, solution, cost, iterations, evaluations, seconds,
               solved_by_filter, message)
};

// Rounds a time that is to be printed, since no clock is finer.
inline double rounded_seconds(double seconds) { return std::round(seconds * 1e9) / 1e9; }

SolveResult result_of(const Grid* givens, const Settings& settings, const Outcome& outcome);
// The result for a text that the reader refused. The givens are null if it found none.
SolveResult invalid_result(const Grid* givens, const Settings& settings, std::string fault);

// Where a run stands before its filter, after it, and during its search. Watched and unwatched runs
// share these, so they cannot disagree on a verdict.
Outcome judge_givens(const Puzzle& puzzle);
Outcome judge_filter(const Puzzle& puzzle, const filter::Filter& finished_filter);
Outcome judge_search(const Puzzle& puzzle, const Settings& settings, const search::Search& search);

}  // namespace sudoku::solve
