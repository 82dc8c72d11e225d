#include "core/grid/variant.hpp"

#include <algorithm>
#include <mutex>

#include "core/base/wording.hpp"
#include "core/grid/constraints.hpp"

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

std::vector<int> boxes_of(const Shape& shape) { return boxes_of_height(shape.side(), shape.box_height()); }

std::vector<int> boxes_of_height(int side, int height) {
  std::vector<int> boxes(side * side);
  for (int cell = 0; cell < side * side; ++cell)
    boxes[cell] = cell / side / height * height + cell % side / (side / height);
  return boxes;
}

// The solvers need neither the layout nor the constraints, so each is made when it is first asked for.
struct Rules::Shared {
  explicit Shared(Variant of) : variant(std::move(of)) {}

  Variant variant;
  std::once_flag has_layout;
  std::optional<Shape> layout;
  std::once_flag has_constraints;
  std::optional<Constraints> constraints;
};

Rules::Rules(Variant variant) : shared_(std::make_shared<Shared>(std::move(variant))) {}

const Variant& Rules::variant() const { return shared_->variant; }

const Shape& Rules::layout() const {
  const Shape& plain = *variant().shape;
  std::call_once(shared_->has_layout, [&] {
    std::vector<int> regions = variant().regions;
    if (regions == boxes_of(plain)) return;
    const bool is_partial = std::ranges::min(regions) == kNoRegion;
    for (int cell = 0; is_partial && cell < plain.cells(); ++cell) regions[cell] = plain.row_of(cell);
    shared_->layout = plain.divided_into(regions);
  });
  return shared_->layout ? *shared_->layout : plain;
}

const Constraints& Rules::constraints() const {
  std::call_once(shared_->has_constraints, [&] { shared_->constraints.emplace(variant(), layout()); });
  return *shared_->constraints;
}

std::string name_of(const Clue& clue, const Variant& variant) {
  if (clue.cells.empty()) return join({"the ", clue.kind->name, " rule"});
  return join({"the ", clue.kind->name, " at ", variant.shape->cell_name(clue.cells[0])});
}

std::string list_rules(const Variant& variant) {
  std::vector<std::string_view> names;
  if (std::ranges::max(variant.regions) == kNoRegion) {
    names.emplace_back("no boxes");
  } else if (variant.regions != boxes_of(*variant.shape)) {
    const bool are_tall = variant.regions == boxes_of_height(variant.side(), variant.shape->box_width());
    names.emplace_back(are_tall ? "tall boxes" : "irregular regions");
  }
  for (const Clue& clue : variant.clues) {
    if (std::ranges::find(names, clue.kind->name) == names.end()) names.push_back(clue.kind->name);
  }
  if (!names.empty()) return listed(names);
  return variant.shape->has_boxes() ? "rows, columns and boxes" : "rows and columns";
}

}  // namespace sudoku::inline grid
