#pragma once

#include "core/exact/engine.hpp"

namespace sudoku::exact {

// Chooses the engine for a grid, and holds it as a value that can be copied.
class Solver {
 public:
  explicit Solver(Domains domains);
  Solver(const Solver& other);
  Solver(Solver&&) noexcept = default;

  Node visit();
  const Engine& engine() const { return *engine_; }

 private:
  Domains start_;
  std::unique_ptr<Engine> engine_;
  int nodes_left_ = 0;  // before the band engine hands over to the learning engine; 0 for never
};

}  // namespace sudoku::exact
