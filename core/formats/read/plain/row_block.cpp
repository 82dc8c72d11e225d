#include "core/formats/read/plain/row_block.hpp"

#include <algorithm>

#include "core/formats/read/plain/diagnosis.hpp"
#include "core/formats/read/plain/table.hpp"
#include "core/formats/read/plain/width_16.hpp"

namespace sudoku::formats {
namespace {

constexpr std::size_t kMostWaitingRows = 110;  // two 25×25 grids with a border under every row

bool may_be_border(const Row& row) { return row.filler != 0 && row.filler != '.'; }

// Whether the run is grids with one empty row of a spreadsheet after each.
bool has_empty_separators(std::span<const Row* const> run, int side, bool is_open) {
  for (int row = side; row < std::ssize(run); row += side + 1) {
    if (!is_empty_row(*run[row])) return false;
  }
  return is_open || (run.size() + 1) % (side + 1) <= 1;
}

}  // namespace

bool RowBlock::full() const { return rows_.size() >= kMostWaitingRows; }

// A row of one symbol is blanks if the rows with values use that symbol as a blank, or use no blank at all.
RowBlock::Rows RowBlock::rows_without_borders(bool keep_likely_blanks) const {
  std::string nearby;
  for (std::size_t row = 0; row < rows_.size() && nearby.size() < 400; ++row) {
    if (rows_[row].filler == 0) nearby += rows_[row].text;
  }
  const bool has_blanks = has_any(nearby, "0._*-+xX");
  const auto model = std::find_if(rows_.begin(), rows_.end(), [](const Row& row) { return row.filler == 0; });
  const auto is_as_wide = [&](const Row& row) {
    const auto matches = [&](RowStyle style) {
      return split_row(row.text, style).size() == split_row(model->text, style).size();
    };
    return row.filler == ' ' || model == rows_.end() || matches(RowStyle::kSymbols) ||
           (has(trim(row.text), ' ') && matches(RowStyle::kWords));
  };
  Rows rows;
  for (const Row& row : rows_) {
    const bool is_likely_blank =
        row.filler != 0 && (!has_blanks || (row.filler != ' ' && has(nearby, row.filler)));
    if (row.filler == 0 ||
        (is_likely_blank && (row.filler == '.' || (keep_likely_blanks && is_as_wide(row)))))
      rows.push_back(&row);
  }
  return rows;
}

RowBlock::Reading RowBlock::read_grid(const Rows& rows, RowStyle style, const Shape& shape) const {
  const int side = shape.side();
  const std::span run(rows.data(), run_length(rows, shape));
  const bool is_open = full() && run.size() == rows.size();
  if (!is_open && std::ssize(run) < 2 * side) return {read_table(run, style, shape, options_), run.back()};
  if (std::ssize(run) <= side) return {};
  const bool is_parted = has_empty_separators(run, side, is_open) && (is_open || run.size() % side != 0);
  if (is_parted || is_open || run.size() % side == 0 || run[side]->after_rule) {
    return {read_table(run.first(side), style, shape, options_), run[is_parted ? side : side - 1]};
  }
  return {read_table(run, style, shape, options_), run.back()};
}

// The first style and size that give a puzzle, or else the largest grid that has only a wrong cell.
RowBlock::Reading RowBlock::read_any_grid() const {
  Reading faulty;
  int faulty_side = 0;
  for (const bool keep_likely_blanks : {true, false}) {
    const Rows rows = rows_without_borders(keep_likely_blanks);
    for (int number = 0; number < kRowStyles && rows.size() >= 4; ++number) {
      const auto style = static_cast<RowStyle>(number);
      const int width =
          std::max(split_row(rows[1]->text, style).size(), split_row(rows[2]->text, style).size());
      const bool has_margins = style == RowStyle::kFields || style == RowStyle::kWalls;
      for (auto side = kSides.rbegin(); side != kSides.rend(); ++side) {
        if (width < *side || (width > *side + 2 && !has_margins)) continue;
        Reading reading = read_grid(rows, style, *Shape::of_side(*side));
        if (reading.entry && reading.entry->puzzle) return reading;
        if (!reading.entry || *side <= faulty_side) continue;
        faulty = std::move(reading);
        faulty_side = *side;
      }
    }
  }
  return faulty;
}

RowBlock::Reading RowBlock::read_front(bool follows_a_puzzle) {
  const Row& first = rows_[0];
  const bool trails = follows_a_puzzle && !first.after_gap && first.title.empty();
  if (trails && std::all_of(rows_.begin(), rows_.end(), is_empty_row))
    return {{}, &first};  // a sheet's unused rows
  if (!in_small_puzzles_) {
    Reading reading = read_any_grid();
    if (!reading.entry && may_be_border(first)) return {{}, &first};
    const Width16 width_16 =
        expects_grid_ ? Width16::kGrid : classify_width_16(rows_, reading.entry, options_);
    if (width_16 == Width16::kEither) reading.entry = ask_for_size(first);
    in_small_puzzles_ = width_16 == Width16::kSmallPuzzles;
    if (!in_small_puzzles_ && reading.entry) return reading;
  }
  if (in_small_puzzles_) {
    in_small_puzzles_ =
        rows_.size() > 1 && !rows_[1].after_gap && !rows_[1].after_rule && !may_be_border(rows_[1]);
    return {read_small_puzzle(first, options_), &first};
  }
  const Rows rows = rows_without_borders(true);
  Diagnosis diagnosis = rows.empty() || rows[0] != &first ? Diagnosis{} : diagnose_rows(rows, options_);
  return {std::move(diagnosis.entry), diagnosis.rows == 0 ? &first : rows[diagnosis.rows - 1]};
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
