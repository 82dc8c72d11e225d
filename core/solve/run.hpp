#pragma once

#include <memory>
#include <vector>

#include "core/solve/outcome.hpp"
#include "core/solve/slices.hpp"

namespace sudoku::solve {

// The moment at which the best cost fell.
struct Improvement {
  std::int64_t iteration = 0;
  std::int64_t evaluations = 0;
  int cost = 0;
  double seconds = 0;
};

// One unwatched run: the filter, then the search, within the limits.
class Run {
 public:
  Run(Puzzle puzzle, Settings settings);

  // Works for about this long, or to the end. Returns whether the run has ended.
  bool work(const Clock& clock, double seconds);

  const Outcome& outcome() const { return outcome_; }
  SolveResult result() const { return result_of(&puzzle_.givens, settings_, outcome_); }
  // The first is the first population's best.
  const std::vector<Improvement>& improvements() const { return improvements_; }
  // The best grid so far: the search's, or else the cells that the filter has decided.
  Grid best() const;

 private:
  void advance_filter(std::int64_t revisions);
  void advance_search(std::int64_t iterations);

  Puzzle puzzle_;
  Settings settings_;
  std::unique_ptr<filter::Filter> filter_;
  std::unique_ptr<search::Search> search_;
  std::vector<Improvement> improvements_;
  Outcome outcome_;
};

}  // namespace sudoku::solve
