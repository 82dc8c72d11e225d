#pragma once

#include "core/exact/engine.hpp"

namespace sudoku::exact {

// The hardest known 9×9 puzzles take the band engine under a thousand nodes. Only sparse grids and pencil
// marks take this many, mostly because plain backtracking meets one contradiction again and again.
inline constexpr int kBandEngineNodes = 20000;

// Chooses the engine for a grid, and holds it as a value that can be copied.
class Solver {
 public:
  explicit Solver(Domains domains);
  // Uses this engine throughout, and never hands over. It must have been started on these domains.
  Solver(Domains domains, std::unique_ptr<Engine> engine)
      : start_(std::move(domains)), engine_(std::move(engine)) {}
  Solver(const Solver& other);
  Solver(Solver&&) noexcept = default;

  Node visit();
  const Domains& start() const { return start_; }
  const Engine& engine() const { return *engine_; }

 private:
  Domains start_;
  std::unique_ptr<Engine> engine_;
  int nodes_left_ = 0;  // before the band engine hands over to the learning engine; 0 for never
};

}  // namespace sudoku::exact
