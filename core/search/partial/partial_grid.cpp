#include "core/search/partial/partial_grid.hpp"

namespace sudoku::search {

PartialGrid::PartialGrid(const Shape& shape) : side_(shape.side()), empty_count_(shape.cells()) {
  empty_.fill(shape.all_values());
}

int PartialGrid::count_differences(const PartialGrid& other) const {
  int count = 0;
  for (int cell = 0; cell < side_ * side_; ++cell) count += values_[cell] != other.values_[cell];
  return count;
}

[[gnu::cold]] std::vector<int> PartialGrid::empty_cells() const {
  std::vector<int> cells;
  for (int cell = 0; cell < side_ * side_; ++cell) {
    if (values_[cell] == kBlank) cells.push_back(cell);
  }
  return cells;
}

[[gnu::noinline]] Egg PartialGrid::to_egg() const {
  return {{values_.begin(), values_.begin() + side_ * side_}, empty_count_};
}

}  // namespace sudoku::search
