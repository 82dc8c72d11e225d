#include "core/grid/rules.hpp"

#include <algorithm>
#include <numeric>

namespace sudoku::inline grid {

std::vector<int> unit_costs(const Grid& grid) {
  const Shape& shape = *grid.shape;
  std::vector<int> costs(shape.units());
  for (int unit = 0; unit < shape.units(); ++unit) {
    ValueSet present = 0;
    // Value v sets bit v - 1, and a blank, which is 0, sets none.
    for (const Cell cell : shape.cells_of(unit)) present |= ValueSet{1} << grid[cell] >> 1;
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

std::optional<Error> find_clash(const Grid& grid) {
  const Shape& shape = *grid.shape;
  for (int unit = 0; unit < shape.units(); ++unit) {
    std::array<Cell, kMaxSide + 1> holder{};
    ValueSet seen = 0;
    for (const Cell cell : shape.cells_of(unit)) {
      const Value value = grid[cell];
      if (value == kBlank) continue;
      if (contains(seen, value)) {
        return Error{"The givens clash: " + shape.cell_name(holder[value]) + " and " + shape.cell_name(cell) +
                     " both hold " + symbol_of(value) + " in " + shape.unit_name(unit) + "."};
      }
      seen |= set_of(value);
      holder[value] = cell;
    }
  }
  return std::nullopt;
}

bool solves(const Grid& grid, const Puzzle& puzzle) {
  if (grid.shape != puzzle.givens.shape || cost_of(grid) != 0) return false;
  const Domains allowed = puzzle.domains();
  for (int cell = 0; cell < grid.shape->cells(); ++cell) {
    if (!contains(allowed[cell], grid[cell])) return false;
  }
  return true;
}

}  // namespace sudoku::inline grid
