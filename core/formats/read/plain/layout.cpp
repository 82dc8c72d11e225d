#include "core/formats/read/plain/layout.hpp"

#include <algorithm>
#include <cstdlib>

namespace sudoku::formats {
namespace {

// Of the rows that have the flag `follows_break` set, the one whose index is nearest to `side`, or 0.
int nearest_break(std::span<const Row* const> rows, int side, bool Row::* follows_break) {
  int nearest = 0;
  for (int row = 1; row < std::min<int>(rows.size(), side + side / 2); ++row) {
    if (rows[row]->*follows_break && std::abs(row - side) < std::abs(nearest - side)) nearest = row;
  }
  return nearest;
}

int rows_before_gap(std::span<const Row* const> rows, const Shape& shape) {
  const int side = shape.side();
  const auto ends_at = [&](int row) {
    return row == std::ssize(rows) || (row < std::ssize(rows) && rows[row]->after_gap);
  };
  if (ends_at(side)) return side;
  if (ends_at(side + 1) && !ends_at(1)) return side + 1;  // with a row of labels
  // A grid that lacks a row ends one row early, whatever gaps there are between its bands.
  if (ends_at(side - 1) && rows[0]->text.size() == rows[side - 2]->text.size()) return side - 1;
  const bool is_double_spaced = rows.size() > 2 && rows[1]->after_gap && rows[2]->after_gap;
  for (int row = 1; row < std::ssize(rows); ++row) {
    const bool may_be_inside = row < side && (is_double_spaced || row % shape.box_height() == 0);
    if (rows[row]->after_gap && !may_be_inside) return row;
  }
  return rows.size();
}

// Into how many parts the row's walls, or else its widest spaces, cut it.
int count_boxes_across(std::string_view row) {
  row = trim(row);
  if (has_any(row, "|!")) {
    const bool has_thick_walls = has(trim(row, "|"), "||");
    return split_words(has_thick_walls ? replace_all(row, "||", "!") : std::string(row),
                       has_thick_walls || has(row, '!') ? "!" : "|")
        .size();
  }
  std::string gap = " ";
  while (has(row, gap + ' ')) gap += ' ';
  return split_words(replace_all(row, gap, "|"), "|").size();
}

}  // namespace

std::size_t run_length(std::span<const Row* const> rows, const Shape& shape) {
  const int side = shape.side();
  const int length = rows_before_gap(rows, shape);
  if (length <= side + 2 || rows[side]->after_rule) return length;
  // Borders part these grids, so one that is too short must not borrow from the next.
  const int border = nearest_break(rows, side, &Row::after_rule);
  const bool is_empty_row_next = is_empty_row(*rows[side]);
  return border > 1 && !is_empty_row_next ? border : length;
}

bool shows_tall_boxes(std::span<const Row* const> rows, const Shape& shape) {
  const int tall = shape.box_width();
  bool has_tall_bands = true;
  bool has_narrow_stacks = true;
  for (int row = 0; row < std::ssize(rows); ++row) {
    has_tall_bands &= row == 0 || (rows[row]->after_gap || rows[row]->after_rule) == (row % tall == 0);
    has_narrow_stacks &= count_boxes_across(rows[row]->text) == tall;
  }
  return has_tall_bands || has_narrow_stacks;
}

}  // namespace sudoku::formats
