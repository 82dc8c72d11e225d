// When one of several abutting grids has a row too few or too many, those after it are out of step. Rows that
// are read out of step seldom make a Sudoku, and that tells which grid is at fault.
#include "core/formats/read/plain/abutting.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/read/plain/table.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

constexpr std::size_t kGridsCompared = 5;

bool is_sound(const std::optional<Entry>& entry) {
  return entry && entry->puzzle && !find_clash(*entry->puzzle);
}

ValueSet candidates_of(const Grid& grid, int cell) {
  if (grid[cell] != kBlank) return set_of(grid[cell]);
  ValueSet left = grid.shape->all_values();
  for (const int peer : grid.shape->peers_of(cell)) left &= ~set_or_empty(grid[peer]);
  return left;
}

// Sparse rows often avoid a clash by luck, so this also fills in the naked and hidden singles. Gives 0 if
// that ends in a contradiction, 2 if it solves the grid, and 1 if it stalls.
int likeness_to_a_sudoku(const Puzzle& puzzle) {
  const Shape& shape = puzzle.layout();  // whose boxes may be tall
  Grid grid(shape, puzzle.givens.values);
  for (bool filled = true; std::exchange(filled, false);) {
    for (int unit = 0; unit < shape.units(); ++unit) {
      ValueSet once = 0;
      ValueSet twice = 0;
      for (const int cell : shape.cells_of(unit)) {
        const ValueSet left = candidates_of(grid, cell);
        if (left == 0) return 0;
        twice |= once & left;
        once |= left;
      }
      if (once != shape.all_values()) return 0;
      for (const int cell : shape.cells_of(unit)) {
        const ValueSet left = candidates_of(grid, cell);
        const ValueSet forced = is_single(left) ? left : left & ~twice;
        if (grid[cell] != kBlank || forced == 0) continue;
        grid[cell] = lowest(forced);
        filled = true;
      }
    }
  }
  return std::ranges::count(grid.values, kBlank) == 0 ? 2 : 1;
}

}  // namespace

Reading read_first_of_several(std::span<const Row* const> run, bool is_open, RowStyle style,
                              const Shape& shape, const ReadOptions& options) {
  const std::size_t side = shape.side();
  const auto grid_at = [&](std::size_t row) {
    return row + side <= run.size() ? read_table(run.subspan(row, side), style, shape, options)
                                    : std::nullopt;
  };
  Reading first{grid_at(0), run[side - 1]};
  if (!first.entry || !first.entry->puzzle) return first;
  if (is_sound(first.entry) && (is_open ? is_sound(grid_at(side)) : run.size() % side == 0)) return first;

  // How much the first few grids look like Sudokus, if the one numbered `faulty` has this many rows.
  const auto score_of = [&](std::size_t faulty, std::size_t rows) {
    int score = 0;
    for (std::size_t number = 0; number < kGridsCompared; ++number) {
      if (number == faulty) continue;
      const auto entry = grid_at(number * side + (number > faulty ? rows - side : 0));
      score += is_sound(entry) ? likeness_to_a_sudoku(*entry->puzzle) : 0;
    }
    return score;
  };
  // The first grid is blamed only if that explains the rows better than no fault, or a later one, does.
  int best = score_of(kGridsCompared, side);
  for (std::size_t later = 1; later < kGridsCompared; ++later)
    best = std::max({best, score_of(later, side - 1), score_of(later, side + 1)});
  const int if_short = score_of(0, side - 1);
  const int if_long = score_of(0, side + 1);
  if (std::max(if_short, if_long) > best) {
    const std::size_t rows = if_short >= if_long ? side - 1 : side + 1;
    return {wrong_row_count(rows, side, run[0]->line), run[rows - 1], true};
  }
  if (std::max(if_short, if_long) == best && best > 0)
    first.entry->notes.emplace_back(
        "A row is missing or extra in this grid or a later one, so check this one.");
  return first;
}

}  // namespace sudoku::formats
