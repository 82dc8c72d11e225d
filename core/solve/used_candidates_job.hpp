#pragma once

#include <optional>

#include "core/exact/check.hpp"
#include "core/grid/puzzle.hpp"
#include "core/solve/slices.hpp"
#include "core/solve/used_candidates.hpp"

namespace sudoku::solve {

// Looks for a solution through each candidate that no solution so far has used. A search that takes long is
// put off until the others are done, so that the easy answers come first.
class UsedCandidatesJob {
 public:
  UsedCandidatesJob(Puzzle puzzle, double time_limit);
  bool work(const Clock& clock, double seconds);
  UsedCandidates result() const;

 private:
  int unsettled() const;
  void try_next();

  Puzzle puzzle_;
  Domains possible_;
  std::vector<ValueSet> used_;
  int next_ = 0;  // a candidate, counted cell by cell
  std::int64_t nodes_a_search_ = 100;
  std::int64_t nodes_left_ = 0;
  std::optional<exact::SolutionCounter> search_;
  double seconds_left_;
};

}  // namespace sudoku::solve
