#pragma once

#include <numeric>

#include "core/base/random.hpp"
#include "core/exact/variants/clue_setting.hpp"
#include "core/grid/rules.hpp"
#include "core/variants/catalogue.hpp"

namespace sudoku::testing {

// Plain backtracking on rows, columns and regions, which shares nothing with the solvers.
class Completions {
 public:
  Completions(const Variant& variant, const Domains& domains, std::size_t most)
      : variant_(variant),
        domains_(domains),
        most_(most),
        grid_(*variant.shape),
        used_(3 * variant.side() + 1) {
    // Decided cells come first, so that they limit the others.
    for (int cell = 0; cell < variant.shape->cells(); ++cell)
      order_.insert(is_single(domains[cell]) ? order_.begin() : order_.end(), cell);
    fill(0);
  }

  std::vector<Grid> grids;

 private:
  void fill(std::size_t at) {
    if (at == order_.size()) return grids.push_back(grid_);
    const int cell = order_[at];
    const int side = variant_.side();
    ValueSet none = 0;
    ValueSet& row = used_[cell / side];
    ValueSet& column = used_[side + cell % side];
    ValueSet& region = variant_.regions[cell] == kNoRegion ? none : used_[2 * side + variant_.regions[cell]];
    for (ValueSet left = domains_[cell] & ~(row | column | region); left != 0 && grids.size() < most_;
         left &= left - 1) {
      const ValueSet bit = left & -left;
      grid_[cell] = lowest(bit);
      for (ValueSet* unit : {&row, &column, &region}) *unit ^= bit;
      fill(at + 1);
      for (ValueSet* unit : {&row, &column, &region}) *unit ^= bit;
    }
  }

  const Variant& variant_;
  const Domains& domains_;
  std::size_t most_;
  Grid grid_;
  std::vector<ValueSet> used_;
  std::vector<int> order_;
};

// A full grid of the shape: a pattern with its values renamed.
inline Grid random_solution(const Shape& shape, Random& random) {
  std::vector<Value> names(shape.side());
  std::iota(names.begin(), names.end(), 1);
  random.shuffle(names.data(), names.size());
  Grid grid(shape);
  for (int cell = 0; cell < shape.cells(); ++cell) {
    const int row = shape.row_of(cell);
    grid[cell] = names[(row % shape.box_height() * shape.box_width() + row / shape.box_height() + cell) %
                       shape.side()];
  }
  return grid;
}

// A king's walk, which may come back to a cell.
inline Cells random_walk(const Variant& variant, std::size_t length, bool may_return, Random& random) {
  Cells cells{static_cast<Cell>(random.below(variant.shape->cells()))};
  for (int tries = 0; cells.size() < length; ++tries) {
    const int rows = random.below(3) - 1;
    const auto next = variant.step(tries < 99 ? cells.back() : random.below(variant.shape->cells()),
                                   {rows, random.below(3) - 1});
    if (next && *next != cells.back() && (may_return || std::ranges::count(cells, *next) == 0))
      cells.push_back(*next);
  }
  return cells;
}

// Any clue of this kind that the reader could give, but perhaps with a fault.
inline Clue random_clue(const RuleKind& kind, const Variant& variant, Random& random) {
  using Form = RuleKind::Form;
  const int side = variant.side();
  Clue clue{&kind};
  if (kind.form == Form::kSwitch || kind.form == Form::kNegative) return clue;
  const int length = kind.form == Form::kCell     ? 1
                     : kind.form == Form::kPair   ? 2
                     : kind.form == Form::kCorner ? 4
                                                  : 2 + random.below(5);
  clue.cells = random_walk(variant, length, kind.form == Form::kLine || kind.form == Form::kArrow, random);
  if (kind.form == Form::kCells && random.below(3) == 0) clue.cells.resize(1);
  if (kind.form == Form::kArrow) clue.partners = {clue.cells[0]};
  if (kind.form == Form::kArrow && random.below(2) == 0)
    clue.partners.push_back((clue.cells[0] + 1) % variant.shape->cells());
  if (kind.form == Form::kClone) {
    clue.cells.resize(1 + random.below(2));
    clue.partners = random_walk(variant, clue.cells.size(), false, random);
  }
  for (int count = kind.form == Form::kCorner ? 1 + random.below(4) : 0; count > 0; --count)
    clue.values.push_back(1 + random.below(side));
  if (kind.form == Form::kOutside || kind.form == Form::kDiagonal) {
    const bool from_top = random.below(2) == 0;
    clue.direction = kind.form == Form::kDiagonal ? Direction{from_top ? 1 : -1, -1}
                     : from_top                   ? Direction{1, 0}
                                                  : Direction{0, -1};
    const int along = random.below(side);
    clue.cells.clear();
    for (std::optional<Cell> cell = from_top ? along : along * side + side - 1; cell;
         cell = variant.step(*cell, clue.direction))
      clue.cells.push_back(*cell);
  }
  if (random.below(8) > 0) clue.value = random.below(random.below(2) == 0 ? side + 7 : side * (side + 1) / 2);
  return clue;
}

// Adds a clue with no fault, and if it can, one that the grid obeys and another grid breaks.
inline void add_random_clue(const RuleKind& kind, Variant& variant, const Grid& solution, Random& random) {
  for (int tries = 0;; ++tries) {
    const Clue clue = random_clue(kind, variant, random);
    if (kind.fault != nullptr && !kind.fault(clue, variant).empty()) continue;
    variant.clues.push_back(clue);
    const bool has_choices = !clue.cells.empty();
    if (!has_choices || tries > 300) return;
    if (kind.holds(clue, solution, variant) &&
        !kind.holds(clue, random_solution(*variant.shape, random), variant))
      return;
    variant.clues.pop_back();
  }
}

}  // namespace sudoku::testing
