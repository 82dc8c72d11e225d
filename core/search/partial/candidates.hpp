#pragma once

#include "core/base/random.hpp"
#include "core/search/partial/partial_domains.hpp"

namespace sudoku::search {

// A partial grid of any size while it is being filled. Nothing is ever undone: a cell that runs out of
// values stays empty, and the filling goes on around it.
//
// A solution meets four kinds of need: a value for each cell, and a place for each value in each row,
// column and box. Each need has a bit for every way left to meet it, so that a naked single and a hidden
// single are one thing: a need with one way.
class Candidates {
 public:
  static constexpr int kStride = 32;
  static constexpr int kRowNeeds = 0;
  static constexpr int kColumnNeeds = kMaxSide * kStride;
  static constexpr int kBoxNeeds = 2 * kColumnNeeds;
  static constexpr int kCellNeeds = 3 * kColumnNeeds;
  static constexpr int kNeeds = kCellNeeds + kMaxCells;

  // Values are counted from 0 here, as bits are.
  static int row_need(int row, int bit) { return kRowNeeds + row * kStride + bit; }
  static int column_need(int column, int bit) { return kColumnNeeds + column * kStride + bit; }
  static int box_need(int box, int bit) { return kBoxNeeds + box * kStride + bit; }
  static int cell_need(int cell) { return kCellNeeds + cell; }

  // The grid holds the frame's fixed cells, and perhaps more. Nothing is placed yet.
  Candidates(const Frame& frame, const PartialGrid& grid);

  const PartialGrid& grid() const { return grid_; }
  // None for a filled cell.
  ValueSet at(int cell) const { return ways_[cell_need(cell)]; }
  // A cell with the fewest values, but some; -1 if there is none.
  int tightest_cell(Random& random) const;

  // Places the singles that the grid starts with, in random order, and all that follow from them.
  void place_singles(Random& random);
  // Places one of the cell's values, and all the singles that follow from it.
  void choose(int cell, Value value);

 private:
  void place(int cell, int bit);
  void propagate();

  const Frame* frame_;
  PartialGrid grid_;
  std::array<std::uint32_t, kNeeds> ways_{};
  // A need comes down to one way only once. The spare slot takes writes that are not kept.
  std::array<std::uint16_t, kNeeds + 1> singles_;
  int single_count_ = 0;
};

}  // namespace sudoku::search
