#include "core/formats/read/plain/row_block.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/plain/table.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

using Rows = std::vector<const Row*>;

bool may_be_border(const Row& row) { return row.filler != 0 && row.filler != '.'; }

// Whether the run is grids with one empty row of a spreadsheet after each.
bool has_empty_separators(std::span<const Row* const> run, int side, bool is_open) {
  for (int row = side; row < std::ssize(run); row += side + 1) {
    if (!is_empty_row(*run[row])) return false;
  }
  return is_open || (run.size() + 1) % (side + 1) <= 1;
}

// A row of one symbol is blanks if the rows with values use that symbol as a blank, or use no blank at all.
Rows rows_without_borders(const std::vector<Row>& block, bool keep_likely_blanks) {
  std::string nearby;
  for (std::size_t row = 0; row < block.size() && nearby.size() < 400; ++row) {
    if (block[row].filler == 0) nearby += block[row].text;
  }
  const bool has_blanks = has_any(nearby, "0._*-+xX");
  const auto model = std::ranges::find(block, '\0', &Row::filler);
  const auto is_as_wide = [&](const Row& row) {
    const auto matches = [&](RowStyle style) {
      return split_row(row.text, style).size() == split_row(model->text, style).size();
    };
    return row.filler == ' ' || model == block.end() || matches(RowStyle::kSymbols) ||
           (has(trim(row.text), ' ') && matches(RowStyle::kWords));
  };
  Rows rows;
  for (const Row& row : block) {
    const bool is_likely_blank =
        row.filler != 0 && (!has_blanks || (row.filler != ' ' && has(nearby, row.filler)));
    if (row.filler == 0 ||
        (is_likely_blank && (row.filler == '.' || (keep_likely_blanks && is_as_wide(row)))))
      rows.push_back(&row);
  }
  return rows;
}

Reading read_grid(const Rows& rows, bool more_may_come, RowStyle style, const Shape& shape,
                  const ReadOptions& options) {
  const int side = shape.side();
  const std::span run(rows.data(), run_length(rows, shape));
  const bool is_open = more_may_come && run.size() == rows.size();
  const bool holds_several = is_open || std::ssize(run) >= 2 * side;
  if (holds_several && std::ssize(run) <= side) return {};
  const bool is_parted = has_empty_separators(run, side, is_open) && (is_open || run.size() % side != 0);
  if (holds_several && (is_parted || is_open || run.size() % side == 0 || run[side]->after_rule)) {
    return {read_table(run.first(side), style, shape, options), run[is_parted ? side : side - 1]};
  }
  return {read_table(run, style, shape, options), run.back()};
}

// The first style and size that give a puzzle, or else the largest grid that has only a wrong cell.
Reading read_any_grid(const std::vector<Row>& block, bool more_may_come, const ReadOptions& options) {
  Reading faulty;
  int faulty_side = 0;
  for (const bool keep_likely_blanks : {true, false}) {
    const Rows rows = rows_without_borders(block, keep_likely_blanks);
    for (int number = 0; number < kRowStyles && rows.size() >= 4; ++number) {
      const auto style = static_cast<RowStyle>(number);
      const int width =
          std::max(split_row(rows[1]->text, style).size(), split_row(rows[2]->text, style).size());
      const bool has_margins = style == RowStyle::kFields || style == RowStyle::kWalls;
      for (auto side = kSides.rbegin(); side != kSides.rend(); ++side) {
        if (width < *side || (width > *side + 2 && !has_margins)) continue;
        Reading reading = read_grid(rows, more_may_come, style, *Shape::of_side(*side), options);
        if (reading.entry && reading.entry->puzzle) return reading;
        if (!reading.entry || *side <= faulty_side) continue;
        faulty = std::move(reading);
        faulty_side = *side;
      }
    }
  }
  return faulty;
}

Words sixteen_cells_if_any(const Row& row) {
  for (const RowStyle style : {RowStyle::kFields, RowStyle::kWords}) {
    if (Words cells = split_row(row.text, style); cells.size() == 16) return cells;
  }
  return split_row(row.text, RowStyle::kSymbols);
}

// Lines of sixteen characters are the rows of a 16×16 grid, or 4×4 puzzles.
enum class Width16 { kGrid, kSmallPuzzles, kEither };

// `as_grid` is what the first rows give when read as a grid. Rows of any other width are kGrid.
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

struct Width {
  RowStyle style = RowStyle::kSymbols;
  int cells = 0;
  int score = 0;
};

// The style and the width that most of the first rows agree on.
Width commonest_width(const Rows& rows) {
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

// Says why the first rows are no grid: a short row, too few rows, or an unsupported size.
Reading diagnose_rows(const Rows& rows, const ReadOptions& options) {
  const Width width = commonest_width(rows);
  const Shape* shape = Shape::of_side(width.cells);
  std::size_t count = run_length(rows, shape != nullptr ? *shape : *Shape::of_side(9));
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
    std::string cells;  // a band a line is still a puzzle
    for (std::size_t row = 0; row < count; ++row) {
      for (const std::string_view cell : split_row(rows[row]->text, RowStyle::kSymbols)) cells += cell;
    }
    entry = read_characters(cells, options);
  } else if (shape == nullptr) {
    entry = entry_of_error({"This grid has ", count, " rows of ", width.cells,
                            " cells. The sizes are 4, 6, 8, 9, 12, 16 and 25."});
  } else {
    entry = entry_of_error(
        {"This grid has ", count, " rows, but rows of ", width.cells, " cells need ", width.cells, "."});
  }
  entry.line = rows[0]->line;
  return {std::move(entry), rows[count - 1]};
}

}  // namespace

Reading RowBlock::read_front(bool follows_a_puzzle) {
  const Row& first = rows_[0];
  const bool trails = follows_a_puzzle && !first.after_gap && first.title.empty();
  if (trails && std::ranges::all_of(rows_, is_empty_row)) return {{}, &first};  // a sheet's unused rows
  if (!in_small_puzzles_) {
    Reading reading = read_any_grid(rows_, full(), options_);
    if (!reading.entry && may_be_border(first)) return {{}, &first};
    const Width16 width_16 =
        expects_grid_ ? Width16::kGrid : classify_width_16(rows_, reading.entry, options_);
    if (width_16 == Width16::kEither) {
      reading.entry = Entry{
          .error =
              "These lines are one 16×16 grid, or sixteen 4×4 puzzles. Set the option size to 16 or to 4.",
          .line = first.line,
          .choices = {{"size", "16", "One 16×16 grid"}, {"size", "4", "Sixteen 4×4 puzzles"}}};
    }
    in_small_puzzles_ = width_16 == Width16::kSmallPuzzles;
    if (!in_small_puzzles_ && reading.entry) return reading;
  }
  if (in_small_puzzles_) {
    in_small_puzzles_ =
        rows_.size() > 1 && !rows_[1].after_gap && !rows_[1].after_rule && !may_be_border(rows_[1]);
    Entry entry = in_format(read_cells(sixteen_cells_if_any(first), options_), "line");
    entry.line = first.line;
    return {std::move(entry), &first};
  }
  const Rows rows = rows_without_borders(rows_, true);
  return rows.empty() || rows[0] != &first ? Reading{{}, &first} : diagnose_rows(rows, options_);
}

RowBlock::Cut RowBlock::cut(bool follows_a_puzzle) {
  Reading reading = read_front(follows_a_puzzle);
  const std::size_t used = reading.last - rows_.data() + 1;
  Cut cut{std::move(reading.entry), std::move(rows_[0])};
  rows_.erase(rows_.begin(), rows_.begin() + used);
  expects_grid_ = false;
  return cut;
}

}  // namespace sudoku::formats
