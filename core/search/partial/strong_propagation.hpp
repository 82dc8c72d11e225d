#pragma once

#include "core/search/partial/candidates.hpp"

namespace sudoku::search {

// What `strong=1` adds to a refill. Whenever the singles run out, it strikes what Hall sets and locked
// candidates rule out, and places the singles that follow. These are deductions from the candidates at hand:
// nothing is tried and taken back.
class StrongPropagation {
 public:
  StrongPropagation(const Shape& shape, Candidates& board) : shape_(shape), board_(board) {}

  // For a board that has placed its singles.
  void propagate();

 private:
  ValueSet at(int cell) const { return board_.at(cell); }
  bool strike_in_unit(int unit);
  bool strike_hall_sets(int unit, int open_cells, ValueSet values);
  bool strike_locked(int unit, int bit);

  const Shape& shape_;
  Candidates& board_;
  // The sum of each unit's value sets when it was last looked at. Candidates are only ever removed, so an
  // equal sum means that the unit has not changed and can be skipped.
  std::array<ValueSet, 3 * kMaxSide> seen_sums_{};
};

}  // namespace sudoku::search
