#include "core/exact/given_trial.hpp"

namespace sudoku::exact {

std::optional<GivenTrial::Finding> GivenTrial::advance(const Grid& puzzle, Cell cell, int most_nodes) {
  if (!prover_) {
    Domains otherwise(puzzle);
    // The cell may now hold any value but its given.
    otherwise[cell] ^= puzzle.shape->all_values();
    prover_.emplace(otherwise);
    nodes_ = 0;
  }
  const bool found = prover_->visit().end == Node::End::kSolution;
  const bool proved = !found && prover_->engine().exhausted();
  if (!found && !proved && ++nodes_ < most_nodes) return std::nullopt;
  prover_.reset();
  return found ? Finding::kNeeded : proved ? Finding::kSpare : Finding::kTooLong;
}

}  // namespace sudoku::exact
