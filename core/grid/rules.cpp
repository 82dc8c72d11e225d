#include "core/grid/rules.hpp"

#include <algorithm>
#include <numeric>

#include "core/grid/clash_9x9.hpp"

namespace sudoku::inline grid {
namespace {

using Clash = std::pair<Cell, Cell>;

std::optional<Clash> clash_among(const Grid& grid, std::span<const Cell> cells) {
  std::array<Cell, kMaxSide + 1> holder{};
  ValueSet seen = 0;
  for (const Cell cell : cells) {
    const Value value = grid[cell];
    if ((seen & set_or_empty(value)) != 0) return Clash{holder[value], cell};
    seen |= set_or_empty(value);
    holder[value] = cell;
  }
  return std::nullopt;
}

Error describe_clash(const Grid& grid, Clash clash, const std::string& unit) {
  return {"The givens clash: " + grid.shape->cell_name(clash.first) + " and " +
          grid.shape->cell_name(clash.second) + " both hold " + symbol_of(grid[clash.first]) + " in " + unit +
          "."};
}

bool obeys(const Grid& full, const Variant& variant) {
  return std::ranges::none_of(variant.units(),
                              [&](const Cells& unit) { return clash_among(full, unit).has_value(); }) &&
         std::ranges::all_of(variant.clues,
                             [&](const Clue& clue) { return clue.kind->holds(clue, full, variant); });
}

}  // namespace

std::vector<int> unit_costs(const Grid& grid) {
  const Shape& shape = *grid.shape;
  std::vector<int> costs(shape.units());
  for (int unit = 0; unit < shape.units(); ++unit) {
    ValueSet present = 0;
    for (const Cell cell : shape.cells_of(unit)) present |= set_or_empty(grid[cell]);
    costs[unit] = shape.side() - size_of(present);
  }
  return costs;
}

int cost_of(const Grid& grid) {
  const std::vector<int> costs = unit_costs(grid);
  return std::accumulate(costs.begin(), costs.end(), 0);
}

std::vector<int> clashing_cells(const Grid& grid) {
  std::vector<int> cells;
  for (int cell = 0; cell < grid.shape->cells(); ++cell) {
    const auto clashes = [&](Cell peer) { return grid[peer] == grid[cell]; };
    if (grid[cell] != kBlank && std::ranges::any_of(grid.shape->peers_of(cell), clashes))
      cells.push_back(cell);
  }
  return cells;
}

std::vector<int> clashing_cells(const Grid& grid, const Rules& rules) {
  return rules.classic() ? clashing_cells(grid) : rules.constraints().broken_cells(grid.values.data());
}

std::vector<int> clashing_givens(const Puzzle& puzzle) {
  if (puzzle.rules.classic()) return clashing_cells(puzzle.givens);
  const Variant& variant = puzzle.rules.variant();
  return clashing_cells(puzzle.givens, Rules({variant.shape, variant.regions}));
}

std::optional<Error> find_clash(const Grid& grid) {
  const Shape& shape = *grid.shape;
  if (shape.side() == 9 && shape.has_boxes() && !has_clash_9x9(grid.values.data())) return std::nullopt;
  for (int unit = 0; unit < shape.units(); ++unit) {
    if (const auto clash = clash_among(grid, shape.cells_of(unit)))
      return describe_clash(grid, *clash, shape.unit_name(unit));
  }
  return std::nullopt;
}

std::optional<Error> find_clash(const Puzzle& puzzle) {
  if (puzzle.rules.classic()) return find_clash(puzzle.givens);
  const Variant& variant = puzzle.rules.variant();
  for (const Cells& unit : variant.units()) {
    if (const auto clash = clash_among(puzzle.givens, unit))
      return describe_clash(puzzle.givens, *clash, variant.unit_name(unit));
  }
  return std::nullopt;
}

bool solves(const Grid& grid, const Puzzle& puzzle) {
  const int side = puzzle.shape().side();
  if (grid.shape->side() != side || !extends(grid, puzzle.givens)) return false;
  simd::Bytes out_of_range{};
  simd::for_each_vector(grid.values.size(), [&](std::size_t at) {
    // Taking 1 from a blank wraps it round to 255.
    out_of_range |= (simd::Bytes)(simd::load<simd::Bytes>(&grid.values[at]) - 1 >= static_cast<Value>(side));
  });
  if (simd::any_lane(out_of_range)) return false;
  for (std::size_t cell = 0; cell < puzzle.candidates.size(); ++cell) {
    if (!contains(puzzle.candidates[cell], grid.values[cell])) return false;
  }
  return puzzle.rules.classic() ? !find_clash(grid) : obeys(grid, puzzle.rules.variant());
}

}  // namespace sudoku::inline grid
