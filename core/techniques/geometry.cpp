#include "core/techniques/geometry.hpp"

namespace sudoku::techniques {

std::vector<int> cells_at(const Shape& shape, int unit, std::uint32_t places) {
  std::vector<int> cells;
  for (const int place : Bits(places)) cells.push_back(shape.cells_of(unit)[place]);
  return cells;
}

std::uint32_t overlap(const Shape& shape, int unit, int other) {
  const int kind = kind_of(shape, other);
  const std::span<const Cell> cells = shape.cells_of(unit);
  std::uint32_t places = 0;
  for (int place = 0; place < shape.side(); ++place) {
    if (shape.units_of(cells[place])[kind] == other) places |= bit(place);
  }
  return places;
}

}  // namespace sudoku::techniques
