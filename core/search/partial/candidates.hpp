#pragma once

#include "core/base/random.hpp"
#include "core/search/partial/partial_domains.hpp"

namespace sudoku::search {

// A partial grid of any size while it is being filled. Nothing is ever undone: a cell that runs out of
// values stays empty, and the filling goes on around it.
//
// Sudoku is an exact cover, with four kinds of constraint: each cell takes one value, and each value takes
// one place in each row, column and box. A constraint has a word with a bit for each option left to satisfy
// it. A naked single and a hidden single are then the same thing, a constraint with one option.
//
//   index of the word             constraint         a bit for each
//      0 + 32 × row + value       value in a row     column
//    800 + 32 × column + value    value in a column  row
//   1600 + 32 × box + value       value in a box     place in the box
//   2400 + cell                   cell               value
class Candidates {
 public:
  static constexpr int kStride = 32;
  static constexpr int kFirstOfRows = 0;
  static constexpr int kFirstOfColumns = kMaxSide * kStride;
  static constexpr int kFirstOfBoxes = 2 * kFirstOfColumns;
  static constexpr int kFirstOfCells = 3 * kFirstOfColumns;
  static constexpr int kConstraints = kFirstOfCells + kMaxCells;

  // Values are counted from 0 here, as bits are.
  static int row_constraint(int row, int bit) { return kFirstOfRows + row * kStride + bit; }
  static int column_constraint(int column, int bit) { return kFirstOfColumns + column * kStride + bit; }
  static int box_constraint(int box, int bit) { return kFirstOfBoxes + box * kStride + bit; }
  static int cell_constraint(int cell) { return kFirstOfCells + cell; }

  // The grid holds the fixed cells, and perhaps more. No single is placed yet.
  Candidates(const PartialDomains& domains, const PartialGrid& grid);

  const PartialGrid& grid() const { return grid_; }
  // The values that a cell may still take; none if it is filled.
  ValueSet at(int cell) const { return options_[cell_constraint(cell)]; }
  // The words of all the constraints, indexed as above.
  const std::uint32_t* options() const { return options_.data(); }
  // A cell with the fewest values, but some; -1 if there is none.
  int most_constrained_cell(Random& random) const;

  // Places the singles that the grid starts with, in random order, and all that follow from them.
  void place_singles(Random& random);
  // Places one of the cell's values, and all the singles that follow from it.
  void choose(int cell, Value value);
  // Removes a value that the cell may still take. The singles that follow wait for `propagate`.
  void strike(int cell, int bit);
  // Places the singles that are waiting, and all that follow from them.
  void propagate();

 private:
  void place(int cell, int bit);

  const PartialDomains* domains_;
  PartialGrid grid_;
  std::array<std::uint32_t, kConstraints> options_{};
  // The queue of singles. A constraint comes down to one option only once, so it cannot overflow. An entry is
  // written before it is known to be a single, which saves a branch and takes the one spare slot.
  std::array<std::uint16_t, kConstraints + 1> singles_;
  int single_count_ = 0;
};

}  // namespace sudoku::search
