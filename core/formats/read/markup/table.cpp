#include "core/formats/read/markup/table.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/typography.hpp"

namespace sudoku::formats {

void read_markup_table(const MarkupTable& table, const Review& review, std::string_view format,
                       TextReader& text) {
  std::size_t cells = 0;
  std::size_t plausible = 0;
  int fewest_borders = 9;
  for (const MarkupRow& row : table) {
    cells += row.cells.size();
    plausible += std::ranges::count_if(
        row.cells, [](std::string_view cell) { return trim(cell).size() <= 3 || looks_like_cell(cell); });
    if (&row != table.data() && !row.cells.empty())
      fewest_borders = std::min(fewest_borders, row.borders_above);
  }
  // The table is a grid if at least three quarters of its cells are short or look like values.
  const bool is_grid = cells >= 16 && 4 * plausible >= 3 * cells;
  std::vector<Row> rows;
  std::string buffer;
  for (const MarkupRow& row : table) {
    std::string line;
    for (const std::string& cell : row.cells) {
      const std::string_view plain = trim(plain_typography(cell, buffer));
      line.append(&cell == row.cells.data() ? "" : ",")
          .append(is_grid ? replace_all(replace_all(plain, ",", ""), ";", "") : plain);
    }
    if (is_grid && row.cells.size() > 1) {
      rows.push_back({.text = line, .line = row.line, .after_rule = row.borders_above > fewest_borders});
    } else if (!line.empty()) {
      text.read(line, row.line);
    }
  }
  if (!rows.empty()) text.read_table(rows, review, format);
}

}  // namespace sudoku::formats
