#pragma once

#include <string_view>

namespace sudoku::formats {

// A grid's row, and the words that stand beside it: a comment, a tag, or a column of prose.
struct RowAndAside {
  std::string_view row;
  std::string_view aside = {};
};

// The row is the whole line if nothing stands beside it. A row in a string of source code loses its quotes.
RowAndAside split_aside(std::string_view line);

}  // namespace sudoku::formats
