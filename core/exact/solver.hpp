#pragma once

#include "core/exact/engine.hpp"

namespace sudoku::exact {

// The right engine for a grid, as a value that can be copied.
class Solver {
 public:
  explicit Solver(const Domains& domains);
  Solver(const Solver& other);
  Solver(Solver&&) noexcept = default;

  Node visit();
  const Engine& engine() const { return *engine_; }

 private:
  Domains start_;
  std::unique_ptr<Engine> engine_;
  int patience_;  // nodes left to the band engine; 0 if there is no limit
};

}  // namespace sudoku::exact
