#include "core/exact/solver.hpp"

namespace sudoku::exact {

Solver::Solver(Domains domains) : start_(std::move(domains)) {
  if (!start_.rules.classic()) {
    engine_ = start_network_engine(start_);
  } else if (start_.shape->side() == 9) {
    engine_ = start_band_engine(start_);
    nodes_left_ = kBandEngineNodes;
  } else {
    engine_ = start_learning_engine(start_, 0);
  }
}

Solver::Solver(const Solver& other)
    : start_(other.start_), engine_(other.engine_->clone()), nodes_left_(other.nodes_left_) {}

Node Solver::visit() {
  const bool handing_over = nodes_left_ == 1;
  if (nodes_left_ > 0) --nodes_left_;
  if (handing_over) engine_ = start_learning_engine(start_, 0);
  Node node = engine_->visit();
  node.restarted |= handing_over;
  // After a solution there is no handing over, since a new engine would find that solution again.
  if (node.end == Node::End::kSolution) nodes_left_ = 0;
  return node;
}

}  // namespace sudoku::exact
