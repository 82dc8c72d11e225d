#include "core/formats/read/plain/diagnosis.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/plain/layout.hpp"

namespace sudoku::formats {
namespace {

struct Width {
  RowStyle style = RowStyle::kSymbols;
  int cells = 0;
  int score = 0;
};

// The style and the width that most of the first rows agree on.
Width commonest_width(const std::vector<const Row*>& rows) {
  Width best;
  for (const RowStyle style : {RowStyle::kFields, RowStyle::kWords, RowStyle::kSymbols, RowStyle::kWalls}) {
    std::vector<int> widths;
    int long_cells = 0;
    for (std::size_t row = 0; row < std::min<std::size_t>(rows.size(), 9); ++row) {
      const Words cells = split_row(rows[row]->text, style);
      widths.push_back(cells.size());
      long_cells += std::ranges::count_if(cells, [](std::string_view cell) { return trim(cell).size() > 2; });
    }
    for (const int width : widths) {
      const int score = 4 * std::ranges::count(widths, width) + (Shape::of_side(width) != nullptr ? 2 : 0) +
                        (long_cells == 0 ? 1 : 0);
      if (width >= 4 && score > best.score) best = {style, width, score};
    }
  }
  return best;
}

}  // namespace

Entry wrong_row_count(std::size_t rows, int side, std::int64_t line) {
  return {.error = join({"This grid has ", rows, " rows, but rows of ", side, " cells need ", side, "."}),
          .line = line};
}

Reading diagnose_rows(const std::vector<const Row*>& rows, const ReadOptions& options) {
  const Width width = commonest_width(rows);
  const Shape* shape = Shape::of_side(width.cells);
  std::size_t count = run_length(rows, shape != nullptr ? *shape : *Shape::of_side(9));
  if (width.cells > kMaxSide && std::ssize(rows) >= width.cells) count = width.cells;
  const std::size_t run = count;
  if (shape != nullptr && count >= 2 * static_cast<std::size_t>(width.cells)) count = width.cells;

  const Words first = split_row(rows[0]->text, RowStyle::kSymbols);
  const auto is_empty = [](const Row* row) { return is_empty_row(*row); };
  if ((count == 1 && first.size() < 12) || std::all_of(rows.begin(), rows.begin() + count, is_empty))
    return {{}, rows[0]};
  for (std::size_t row = 0; row < count && count > 1 && width.cells > 0; ++row) {
    const int cells = split_row(rows[row]->text, width.style).size();
    if (cells != width.cells)
      return {wrong_row_length(row, cells, width.cells, rows[row]->line), rows[count - 1]};
  }
  Entry entry;
  if (count == 1 || (count == 3 && width.cells == 27)) {
    std::string cells;  // the puzzle is on one line, or has a band of 27 cells on each of three
    for (std::size_t row = 0; row < count; ++row) {
      for (const std::string_view cell : split_row(rows[row]->text, RowStyle::kSymbols)) cells += cell;
    }
    entry = read_characters(cells, options);
  } else if (shape == nullptr) {
    entry = entry_of_error({"This grid has ", count, " rows of ", width.cells,
                            " cells. The sizes are 4, 6, 8, 9, 12, 16 and 25."});
  } else {
    count = run;
    entry = wrong_row_count(count, width.cells, 0);
  }
  entry.line = rows[0]->line;
  return {std::move(entry), rows[count - 1]};
}

}  // namespace sudoku::formats
