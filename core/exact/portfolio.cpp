#include "core/exact/portfolio.hpp"

#include <algorithm>

namespace sudoku::exact {
namespace {

// When clause learning is the quicker engine, it mostly finishes early. So it runs alone for its first nodes,
// and then gets about a fifth of the time: a turn is one node of learning, which takes as long as a hundred
// of backtracking.
constexpr std::int64_t kLearningHeadStart = 5000;
constexpr int kBacktrackingNodesATurn = 400;

}  // namespace

void Portfolio::advance(std::int64_t steps) {
  const Domains& start = first_.start();
  if (start.shape->side() != 9 || !start.rules.classic()) return first_.advance(steps);
  // The first counter stops one node before its Solver would hand over to the learning engine.
  const std::int64_t nodes = std::min(steps, kBandEngineNodes - 1 - first_nodes_);
  first_.advance(nodes);
  first_nodes_ += nodes;
  for (steps -= nodes; steps > 0 && !finished(); --steps) take_turns();
}

const SolutionCounter& Portfolio::leader() const {
  if (!rivals_) return first_;
  return rivals_->backtracking && rivals_->backtracking->finished() ? *rivals_->backtracking
                                                                    : rivals_->learning;
}

[[gnu::cold]] void Portfolio::take_turns() {
  const Domains& start = first_.start();
  if (!rivals_) {
    rivals_.reset(new Rivals{SolutionCounter(Solver(start, start_learning_engine(start, 0))),
                             bands::OrderSurvey(start)});
  }
  auto& [learning, survey, backtracking, turns] = *rivals_;
  learning.advance(1);
  if (++turns < kLearningHeadStart) return;
  if (backtracking) return backtracking->advance(kBacktrackingNodesATurn);
  for (int nodes = 0; nodes < kBacktrackingNodesATurn && !survey.finished(); nodes += 2) survey.advance();
  if (survey.finished()) backtracking.emplace(Solver(start, start_band_engine(start, survey.best())));
}

}  // namespace sudoku::exact
