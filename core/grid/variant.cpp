#include "core/grid/variant.hpp"

#include <algorithm>

#include "core/base/wording.hpp"

namespace sudoku::inline grid {

std::vector<Cells> Variant::units() const {
  std::vector<Cells> all(3 * side());
  for (int cell = 0; cell < shape->cells(); ++cell) {
    all[shape->row_of(cell)].push_back(cell);
    all[side() + shape->column_of(cell)].push_back(cell);
    if (regions[cell] != kNoRegion) all[2 * side() + regions[cell]].push_back(cell);
  }
  std::erase(all, Cells{});
  return all;
}

std::string Variant::unit_name(const Cells& unit) const {
  for (const int line : {shape->row_of(unit[0]), side() + shape->column_of(unit[0])}) {
    if (std::ranges::equal(unit, shape->cells_of(line))) return shape->unit_name(line);
  }
  return join({regions == boxes_of(*shape) ? "box " : "region ", regions[unit[0]] + 1});
}

std::optional<Cell> Variant::step(int cell, Direction direction) const {
  const int row = shape->row_of(cell) + direction.rows;
  const int column = shape->column_of(cell) + direction.columns;
  if (row < 0 || row >= side() || column < 0 || column >= side()) return std::nullopt;
  return row * side() + column;
}

std::vector<int> boxes_of(const Shape& shape) {
  std::vector<int> boxes(shape.cells());
  for (int cell = 0; cell < shape.cells(); ++cell) boxes[cell] = shape.box_of(cell);
  return boxes;
}

std::string list_rules(const Variant& variant) {
  std::vector<std::string_view> names;
  if (std::ranges::max(variant.regions) == kNoRegion) {
    names.emplace_back("no boxes");
  } else if (variant.regions != boxes_of(*variant.shape)) {
    names.emplace_back("irregular regions");
  }
  for (const Clue& clue : variant.clues) {
    if (std::ranges::find(names, clue.kind->name) == names.end()) names.push_back(clue.kind->name);
  }
  return names.empty() ? join({"a side of ", variant.side()}) : listed(names);
}

}  // namespace sudoku::inline grid
