#include "core/formats/read/plain/width_16.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

Words sixteen_cells_if_any(const Row& row) {
  for (const RowStyle style : {RowStyle::kFields, RowStyle::kWords}) {
    if (Words cells = split_row(row.text, style); cells.size() == 16) return cells;
  }
  return split_row(row.text, RowStyle::kSymbols);
}

}  // namespace

Width16 classify_width_16(std::span<const Row> rows, const std::optional<Entry>& as_grid,
                          const ReadOptions& options) {
  const Grid* grid = as_grid && as_grid->puzzle ? &as_grid->puzzle->givens : nullptr;
  if (options.size == 16 || (grid != nullptr && grid->shape->side() != 16)) return Width16::kGrid;
  const int count = std::min<int>(rows.size(), 16);
  int wide = 0;
  int small = 0;
  bool is_bare = true;
  for (const Row& row : rows.first(count)) {
    const Words cells = sixteen_cells_if_any(row);
    if (count > 1 && has(row.text, '|')) return Width16::kGrid;
    wide += cells.size() == 16 ? 1 : 0;
    small += cells.size() == 16 && !has_any(row.text, "ABCDabcd") && read_cells(cells, options).ok() ? 1 : 0;
    is_bare &= !has_any(trim(row.text), " \t,;");
  }
  if (2 * wide < count) return Width16::kGrid;
  if (options.size == 4) return Width16::kSmallPuzzles;
  if (grid == nullptr) return 2 * small >= count ? Width16::kSmallPuzzles : Width16::kGrid;
  if (find_clash(*grid)) return small > 12 ? Width16::kSmallPuzzles : Width16::kGrid;
  return small == 16 && is_bare ? Width16::kEither : Width16::kGrid;
}

Entry ask_for_size(const Row& first) {
  return {
      .error = "These lines are one 16×16 grid, or sixteen 4×4 puzzles. Set the option size to 16 or to 4.",
      .line = first.line,
      .choices = {{"size", "16", "One 16×16 grid"}, {"size", "4", "Sixteen 4×4 puzzles"}}};
}

Entry read_small_puzzle(const Row& row, const ReadOptions& options) {
  Entry entry = read_cells(sixteen_cells_if_any(row), options);
  entry.line = row.line;
  entry.format = "line";
  return entry;
}

}  // namespace sudoku::formats
