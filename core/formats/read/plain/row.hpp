#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "core/base/text.hpp"
#include "core/formats/read/rules/review.hpp"

namespace sudoku::formats {

// A line that may be a row of a grid.
struct Row {
  std::string text;
  std::int64_t line = 0;
  bool after_gap = false;   // a blank line comes before it
  bool after_rule = false;  // a border or a comment comes before it
  char filler = 0;          // the only symbol of a row like "---|---|---", which may be blanks or a border
  std::string title = {};   // of the grid that starts here
  std::shared_ptr<Review> heading = {};  // what the words above the grid say of it
};

inline bool is_empty_row(const Row& row) { return has_only(row.text, " \t,;\""); }

// The ways to part a row into cells.
enum class RowStyle {
  kFields,   // 5,3,,,7     between commas, semicolons or tabs; an empty one is a blank
  kWords,    // 5 3 . | . 12
  kSymbols,  // 53.|.7.
  kWalls,    // | 5 | 3 |   |
  kPadded1,  // |53 | 7 |    a space is a blank, so each cell has a fixed width
  kPadded2,  // | 5 3   |   7   |
  kPadded3,  // | 05 13    |    07    |
  kStarred,  // 53.*.7.     and so on: a symbol that is a blank elsewhere is a border here
  kCrossed,
  kDashed,
  kDotted,
};
inline constexpr int kRowStyles = 11;

Words split_row(std::string_view text, RowStyle style);

std::string_view without_comment(std::string_view line);
// Whether the line has only the characters of a border, or horizontal rule. It may still be a row of blanks.
bool is_rule(std::string_view line);
// For a line that is_rule accepts: the one symbol that it is made of, if that could stand for a blank. A
// space if the line has only walls, or else 0.
char filler_of(std::string_view line);
// Whether the line is more likely a row of a grid than a title or a remark.
bool looks_like_row(std::string_view line);
// Whether it is a row of a grid larger than any that we read, though it may be as long as a small puzzle.
bool is_oversized_row(std::string_view line);

}  // namespace sudoku::formats
