#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "core/search/search.hpp"
#include "core/solve/options.hpp"

namespace sudoku::solve {

// The limits that are counted in work, and so end a run at the same point on every machine.
struct Limits {
  // Why a search that has come this far must give up, if it must.
  std::optional<std::string> reached_by(const search::Progress& progress) const;
  // Whether the latest iteration needed more evaluations than were left. What it found does not count.
  bool passed_by(const search::Progress& progress) const { return progress.evaluations > evaluations; }
  // As Search::advance, but it stops at the first iteration that reaches a limit.
  void advance(search::Search& search, std::int64_t most_iterations) const;

  std::int64_t iterations = kMaxCount;
  std::int64_t evaluations = kMaxCount;
};

}  // namespace sudoku::solve
