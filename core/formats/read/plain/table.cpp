#include "core/formats/read/plain/table.hpp"

#include <algorithm>
#include <cstdlib>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/plain/layout.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

using Table = std::vector<Words>;
using Selection = std::vector<int>;  // the rows, or the columns, that make the grid

bool is_empty_cell(std::string_view cell) { return has_only(cell, " \t\""); }

// Whether the cells number the rows or columns, as "1 2 3", "r1 r2 r3" or "A B C". A corner cell may come
// first, and the letters may skip I or O.
bool are_labels(const Words& cells, int side) {
  int length = 0;
  int last = 0;
  for (const std::string_view cell : cells) {
    const std::string_view label = trim(cell, " \t\"");
    if (label.empty()) continue;
    const std::string_view digits = label.substr(trim_end(label, "0123456789").size());
    const int number =
        digits.empty() && label.size() == 1 ? to_upper(label[0]) : parse_count(digits).value_or(-2);
    const bool follows = number == last + 1 || (number == last + 2 && has("JP", static_cast<char>(number)));
    length = follows || (length == 9 && number == 'A') ? length + 1 : 1;
    last = number;
  }
  return length >= side;
}

// Every way to keep `side` of these lines of cells, dropping only empty ones and labels at either end.
std::vector<Selection> select_lines(const Table& lines, int side) {
  int first = 0;
  int end = lines.size();
  if (end > side && are_labels(lines[0], side)) ++first;
  if (first == 1 && end - first > side && are_labels(lines[end - 1], side)) --end;
  Selection filled;
  for (int line = first; line < end; ++line) {
    if (!std::ranges::all_of(lines[line], is_empty_cell)) filled.push_back(line);
  }
  if (std::ssize(filled) == side) return {filled};
  std::vector<Selection> selections;
  for (int start = first; start + side <= end; ++start) {
    if (!filled.empty() && (filled[0] < start || filled.back() >= start + side)) continue;
    selections.emplace_back();
    for (int line = start; line < start + side; ++line) selections.back().push_back(line);
  }
  return selections;
}

Table transposed(const Table& table, const Selection& rows) {
  Table columns(table[rows[0]].size());
  for (const int row : rows) {
    if (table[row].size() != columns.size()) return {};
    for (std::size_t column = 0; column < columns.size(); ++column)
      columns[column].push_back(table[row][column]);
  }
  return columns;
}

std::vector<const Row*> picked(std::span<const Row* const> rows, const Selection& selection) {
  std::vector<const Row*> kept;
  for (const int row : selection) kept.push_back(rows[row]);
  return kept;
}

std::string_view table_format(const Row& row, RowStyle style, const Words& cells) {
  if (std::ranges::find(cells, "-1") != cells.end()) return "Lloyd and Amos";
  return style != RowStyle::kFields ? "grid" : has_any(row.text, ",;") ? "CSV" : "TSV";
}

// A number or a date above or below a grid looks like a row until the grid's width is known.
void drop_remark(std::span<const Row* const>& rows, Table& table, int side, std::vector<std::string>& notes) {
  for (const bool at_top : {true, false}) {
    const Words& edge = at_top ? table[0] : table.back();
    const int difference = std::abs(std::ssize(edge) - std::ssize(table[table.size() / 2]));
    if (std::ssize(table) <= side || difference < 2 || are_labels(edge, side)) continue;
    notes.push_back(join(
        {"Line ", (at_top ? rows[0] : rows.back())->line, " is not a row of the grid, and was left out."}));
    table.erase(at_top ? table.begin() : table.end() - 1);
    rows = rows.subspan(at_top ? 1 : 0, table.size());
  }
}

}  // namespace

std::optional<Entry> read_table(std::span<const Row* const> rows, RowStyle style, const Shape& shape,
                                const ReadOptions& options) {
  const int side = shape.side();
  if (std::ssize(rows) < side) return std::nullopt;
  Table table;
  for (const Row* row : rows) table.push_back(split_row(row->text, style));
  std::vector<std::string> notes;
  drop_remark(rows, table, side, notes);

  // With empty margins, the grid could start at several places. Each is tried, and most wrong ones make the
  // givens clash. If two different puzzles are free of clashes, that is an error.
  std::optional<Entry> best;
  bool best_is_sound = false;
  int placings = 0;
  for (const Selection& kept_rows : select_lines(table, side)) {
    const Table columns = transposed(table, kept_rows);
    for (const Selection& kept_columns : select_lines(columns, side)) {
      if (++placings > 64) break;
      Words cells;
      for (int cell = 0; cell < shape.cells(); ++cell)
        cells.push_back(columns[kept_columns[cell % side]][cell / side]);
      int faulty_cell = 0;
      Entry entry = read_cells(cells, options, &faulty_cell);
      const Row& row = *rows[kept_rows[faulty_cell / side]];
      if (entry.puzzle && shape.box_width() != shape.box_height() &&
          shows_tall_boxes(picked(rows, kept_rows), shape))
        make_boxes_tall(entry);
      entry.line = row.line;
      if (entry.format != kCageMap) entry.format = table_format(row, style, cells);
      const bool is_sound = entry.puzzle && !find_clash(*entry.puzzle);
      if (is_sound && best_is_sound && entry.puzzle != best->puzzle) {
        best->puzzle.reset();
        best->error =
            "Empty rows or columns at the edges leave open where the grid starts. Remove the extra ones, or "
            "write blanks as 0.";
      }
      if (!best || (is_sound && !best_is_sound)) best = std::move(entry);
      best_is_sound |= is_sound;
    }
  }
  if (placings > 1) notes.emplace_back("Empty rows or columns at the edges were left out.");
  if (best && best->ok()) best->notes.insert(best->notes.end(), notes.begin(), notes.end());
  return best;
}

}  // namespace sudoku::formats
