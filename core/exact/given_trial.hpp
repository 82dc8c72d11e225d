#pragma once

#include <optional>

#include "core/exact/solver.hpp"

namespace sudoku::exact {

// Tries whether a puzzle with one solution can spare a given. It can if search proves that the cell can hold
// no other value, since the solution then stays unique.
class GivenTrial {
 public:
  enum class Finding { kSpare, kNeeded, kTooLong };

  // Visits one node of the search. Once that gives a finding, the next call starts a new trial.
  std::optional<Finding> advance(const Grid& puzzle, Cell cell, int most_nodes);

 private:
  std::optional<Solver> prover_;
  int nodes_ = 0;
};

}  // namespace sudoku::exact
