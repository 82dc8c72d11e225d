#include "core/exact/solver.hpp"

namespace sudoku::exact {

// The hardest known 9×9 puzzles take under a thousand nodes. Only a sparse grid with a contradiction in a
// corner takes this many, because plain backtracking meets that contradiction again and again.
constexpr int kBandEnginePatience = 20000;

Solver::Solver(const Domains& domains)
    : start_(domains),
      engine_(domains.shape->side() == 9 ? start_band_engine(domains) : start_learning_engine(domains, 0)),
      patience_(domains.shape->side() == 9 ? kBandEnginePatience : 0) {}

Solver::Solver(const Solver& other)
    : start_(other.start_), engine_(other.engine_->clone()), patience_(other.patience_) {}

Node Solver::visit() {
  const bool handing_over = patience_ == 1;
  if (patience_ > 0) --patience_;
  if (handing_over) engine_ = start_learning_engine(start_, 0);
  Node node = engine_->visit();
  node.restarted |= handing_over;
  if (node.end == Node::End::kSolution) patience_ = 0;  // a new engine would meet it again
  return node;
}

}  // namespace sudoku::exact
