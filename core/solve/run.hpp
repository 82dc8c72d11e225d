#pragma once

#include <memory>
#include <vector>

#include "core/solve/outcome.hpp"
#include "core/solve/refuter.hpp"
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
  // A Refuter goes only with a run for which the user named no method.
  Run(Puzzle puzzle, Settings settings, bool with_refuter = false);

  // Works for about this long, or to the end. Returns whether the run has ended, or else has reached
  // `until_iteration`, from which a later call can go on.
  bool work(const Clock& clock, double seconds, std::int64_t until_iteration = kMaxCount);

  const Outcome& outcome() const { return outcome_; }
  SolveResult result() const { return result_of(&puzzle_.givens, settings_, outcome_); }
  // Each fall of the best cost. The first entry is the best of the initial population.
  const std::vector<Improvement>& improvements() const { return improvements_; }
  // The best grid so far: the search's, or else the cells that the filter has decided.
  Grid best() const;

 private:
  bool ended() const { return outcome_.status != Status::kRunning; }
  bool filter_for(const Clock& elapsed, double deadline);
  void start_search(const Clock& elapsed);
  std::int64_t advance_search(std::int64_t iterations);
  void judge(double seconds);
  bool gave_refuter_a_turn();

  Puzzle puzzle_;
  Settings settings_;
  bool with_refuter_;
  std::unique_ptr<filter::Filter> filter_;
  // The search points to this, so it must stay put when the run is moved. Each `work` sets it afresh.
  std::unique_ptr<search::Interrupt> interrupt_ = std::make_unique<search::Interrupt>();
  std::unique_ptr<search::Search> search_;
  std::optional<Refuter> refuter_;
  std::vector<Improvement> improvements_;
  Outcome outcome_;
};

// The solution that a Run would find, for a caller that needs no statistics. On an easy 9×9 puzzle, a Run of
// `exact` spends more time on its clock and its records than on solving, and this skips them. It gives
// nothing for any other kind of run, or if no solution is found soon. The caller then makes the Run.
std::optional<Grid> quick_solution(const Puzzle& puzzle, const Settings& settings);

}  // namespace sudoku::solve
