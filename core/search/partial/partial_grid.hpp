#pragma once

#include <array>

#include "core/grid/shape.hpp"
#include "core/search/event.hpp"

namespace sudoku::search {

// The egg of `cuckoo-repair` and `ants`: a grid with no clash, whose cost is its number of empty cells.
class PartialGrid {
 public:
  explicit PartialGrid(const Shape& shape);

  Value operator[](int cell) const { return values_[cell]; }
  int cost() const { return empty_count_; }
  // Bit c is set if the cell in column c is empty.
  std::uint32_t empty_in_row(int row) const { return empty_[row]; }

  // The cell must be empty, and no peer may hold the value.
  void put(int row, int column, Value value) {
    values_[row * side_ + column] = value;
    empty_[row] &= ~(1U << column);
    --empty_count_;
  }

  int count_differences(const PartialGrid& other) const;
  std::vector<int> empty_cells() const;
  Egg to_egg() const;

 private:
  int side_;
  int empty_count_;
  std::array<std::uint32_t, kMaxSide> empty_{};
  std::array<Value, kMaxCells> values_{};
};

// Calls `visit` with the index of each set bit, lowest first.
template <class Visit>
[[gnu::always_inline]] inline void for_each_set_bit(std::uint32_t bits, Visit visit) {
  for (; bits != 0; bits &= bits - 1) visit(std::countr_zero(bits));
}

}  // namespace sudoku::search
