#include "core/grid/shape.hpp"

#include <algorithm>

namespace sudoku::inline grid {

// Each shape is built when it is first asked for, so a 9×9 solver never pays for the 25×25 tables.
template <int kSide, int kBoxHeight>
const Shape* Shape::instance() {
  static const Shape shape(kSide, kBoxHeight);
  return &shape;
}

const Shape* Shape::of_side(int side) {
  static constexpr std::array<const Shape* (*)(), kSides.size()> kInstances{
      instance<4, 2>,  instance<6, 2>,  instance<8, 2>, instance<9, 3>,
      instance<12, 3>, instance<16, 4>, instance<25, 5>};
  const std::size_t index = std::ranges::find(kSides, side) - kSides.begin();
  return index < kSides.size() ? kInstances[index]() : nullptr;
}

const Shape* Shape::of_cells(std::size_t cells) {
  for (const int side : kSides) {
    if (static_cast<std::size_t>(side * side) == cells) return of_side(side);
  }
  return nullptr;
}

const Shape* Shape::of_variant_side(int side) {
  static constexpr std::array<const Shape* (*)(), 13> kInstances{
      instance<4, 2>,  instance<5, 1>,  instance<6, 2>,  instance<7, 1>,  instance<8, 2>,
      instance<9, 3>,  instance<10, 2>, instance<11, 1>, instance<12, 3>, instance<13, 1>,
      instance<14, 2>, instance<15, 3>, instance<16, 4>};
  return side >= 4 && side <= 16 ? kInstances[side - 4]() : nullptr;
}

const Shape* Shape::of_variant_cells(std::size_t cells) {
  for (int side = 4; side <= 16; ++side) {
    if (static_cast<std::size_t>(side * side) == cells) return of_variant_side(side);
  }
  return nullptr;
}

Shape::Shape(int side, int box_height, const std::vector<int>& regions)
    : side_(side),
      box_height_(box_height),
      division_(regions.empty() ? Division::kBoxes : Division::kRegions),
      units_of_(cells()),
      unit_cells_(units() * side),
      places_in_box_(cells()),
      first_peers_(cells() + 1) {
  bool are_rows = true;
  std::vector<int> filled(units());
  std::array<std::array<std::uint32_t, kMaxSide>, kMaxSide> box_columns{};  // by box and row
  for (int cell = 0; cell < cells(); ++cell) {
    const int row = cell / side;
    const int column = cell % side;
    const int box = regions.empty() ? row / box_height * box_height + column / box_width() : regions[cell];
    are_rows &= box == row;
    box_columns[box][row] |= 1U << column;
    places_in_box_[cell] = filled[2 * side + box];
    units_of_[cell] = {static_cast<std::uint8_t>(row), static_cast<std::uint8_t>(side + column),
                       static_cast<std::uint8_t>(2 * side + box)};
    for (const int unit : units_of_[cell]) unit_cells_[unit * side + filled[unit]++] = cell;
  }
  if (are_rows) division_ = Division::kRows;
  peers_.reserve(cells() * units());
  for (int cell = 0; cell < cells(); ++cell) {
    // The peers are first marked as bits, in a word for each row. Reading the bits back lists them in order,
    // and each only once.
    std::array<std::uint32_t, kMaxSide> columns = box_columns[box_of(cell)];
    for (std::uint32_t& of_row : columns) of_row |= 1U << column_of(cell);
    columns[row_of(cell)] = all_values() & ~(1U << column_of(cell));
    for (int row = 0; row < side; ++row)
      for_each_value(columns[row], [&](int column) { peers_.push_back(row * side + column - 1); });
    first_peers_[cell + 1] = peers_.size();
  }
}

std::string Shape::cell_name(int cell) const {
  return "r" + std::to_string(row_of(cell) + 1) + "c" + std::to_string(column_of(cell) + 1);
}

std::string Shape::unit_name(int unit) const {
  static constexpr std::array kKinds{"row ", "column ", "box ", "region ", "row "};
  const int kind = unit < 2 * side_ ? unit / side_ : 2 + static_cast<int>(division_);
  return kKinds[kind] + std::to_string(unit % side_ + 1);
}

}  // namespace sudoku::inline grid
