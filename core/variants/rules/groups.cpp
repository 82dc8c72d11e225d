// Further groups of cells that all differ.
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

using Groups = std::vector<Cells>;

template <Groups (*kGroups)(const Clue&, const Variant&)>
constexpr RuleKind different_within(std::string_view key, std::string_view name, Form form) {
  return {key,
          name,
          form,
          [](const Clue& clue, const Grid& grid, const Variant& variant) {
            return std::ranges::all_of(kGroups(clue, variant),
                                       [&](const Cells& group) { return all_differ(grid, group); });
          },
          [](const Clue& clue, Model& model) {
            for (Cells& group : kGroups(clue, model.variant)) model.all_different.push_back(std::move(group));
          },
          unless_short};
}

template <bool kRises>
Groups main_diagonal(const Clue&, const Variant& variant) {
  const int side = variant.side();
  Cells cells(side);
  for (int row = 0; row < side; ++row) cells[row] = row * side + (kRises ? side - 1 - row : row);
  return {cells};
}

// A cell's place in its region is counted in reading order.
Groups same_places(const Clue&, const Variant& variant) {
  Groups groups(variant.side());
  std::vector<int> seen(variant.side());
  for (int cell = 0; cell < variant.shape->cells(); ++cell) {
    if (variant.regions[cell] != kNoRegion) groups[seen[variant.regions[cell]]++].push_back(cell);
  }
  return groups;
}

Groups listed_cells(const Clue& clue, const Variant&) { return {clue.cells}; }

}  // namespace

constinit const RuleKind kRisingDiagonal =
    different_within<main_diagonal<true>>("diagonal+", "diagonal", Form::kSwitch);
constinit const RuleKind kFallingDiagonal =
    different_within<main_diagonal<false>>("diagonal-", "diagonal", Form::kSwitch);
constinit const RuleKind kDisjointGroups =
    different_within<same_places>("disjointgroups", "disjoint groups", Form::kSwitch);
constinit const RuleKind kExtraRegion =
    different_within<listed_cells>("extraregion", "extra region", Form::kCells);

}  // namespace sudoku::variants
