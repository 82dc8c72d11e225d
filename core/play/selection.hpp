#pragma once

#include <algorithm>
#include <vector>

#include "core/grid/shape.hpp"

namespace sudoku::play {

// The selected cells. The last is the cursor, from which the arrow keys move.
using Cells = std::vector<int>;

inline bool holds(const Cells& cells, int cell) { return std::ranges::count(cells, cell) > 0; }

inline Cells without_cell(Cells cells, int cell) {
  std::erase(cells, cell);
  return cells;
}

// Adds the cell, or moves it to the end, so that it becomes the cursor.
inline Cells with_cell(Cells cells, int cell) {
  cells = without_cell(std::move(cells), cell);
  cells.push_back(cell);
  return cells;
}

// Selects the whole grid, and keeps the cursor where it is.
inline Cells with_all_cells(const Cells& cells, const Shape& shape) {
  Cells all(shape.cells());
  for (int cell = 0; cell < shape.cells(); ++cell) all[cell] = cell;
  return with_cell(std::move(all), cells.empty() ? 0 : cells.back());
}

}  // namespace sudoku::play
