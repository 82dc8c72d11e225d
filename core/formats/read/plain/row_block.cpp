#include "core/formats/read/plain/row_block.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/plain/abutting.hpp"
#include "core/formats/read/plain/layout.hpp"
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

// Drops the borders. A row made of one symbol, such as "---------", may be a border or a row of blanks. It is
// likely blanks if the rows with values use that symbol as a blank, or use no blank at all. A likely row of
// dots is always kept, and one of another symbol only with `keep_likely_blanks`.
Rows rows_without_borders(const std::vector<Row>& block, bool keep_likely_blanks) {
  std::string nearby;
  for (std::size_t row = 0; row < block.size() && nearby.size() < 400; ++row) {
    if (block[row].filler == 0) nearby += block[row].text;
  }
  const auto is_padded_number = [](std::string_view word) {
    return word.size() == 2 && parse_count(word) > 0;
  };
  const bool has_blanks =
      has_any(nearby, "._*-+xX") ||
      (has(nearby, '0') && !std::ranges::all_of(split_words(nearby, " |"), [&](std::string_view word) {
         return !has(word, '0') || (is_padded_number(word) && has(nearby, "   "));
       }));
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

// Reads the first grid in one style and size. The rows up to the next break may hold several grids.
Reading read_grid(const Rows& rows, bool more_may_come, RowStyle style, const Shape& shape,
                  const ReadOptions& options) {
  const int side = shape.side();
  const std::span run(rows.data(), run_length(rows, shape));
  const bool is_open = more_may_come && run.size() == rows.size();
  const bool has_margins = std::ranges::any_of(run, [](const Row* row) { return is_empty_row(*row); });
  const bool holds_several = is_open || std::ssize(run) >= 2 * side - (has_margins ? 0 : 1);
  if (holds_several && std::ssize(run) <= side) return {};
  const bool is_parted = has_empty_separators(run, side, is_open) && (is_open || run.size() % side != 0);
  if (holds_several && (is_parted || run[side]->after_rule))
    return {read_table(run.first(side), style, shape, options), run[is_parted ? side : side - 1]};
  // The run would be whole grids, but for one row too few or too many.
  const bool is_a_row_off = !has_margins && side >= 9 && side != 16 && (run.size() + 1) % side <= 2 &&
                            std::ssize(run) != 2 * side + 2;
  if (holds_several && (is_open || run.size() % side == 0 || is_a_row_off))
    return read_first_of_several(run, is_open, style, shape, options);
  return {read_table(run, style, shape, options), run.back()};
}

// Tries every style and size, and gives the first puzzle. If there is none, it gives the error of the largest
// size that fitted the rows.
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
        if (reading.entry && (reading.entry->puzzle || reading.is_certain || is_refusal(*reading.entry)))
          return reading;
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
