#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/base/result.hpp"
#include "core/grid/puzzle.hpp"

namespace sudoku::formats {

// A form that puzzles are exported in. What it writes reads back to the same givens, at every size.
struct Format {
  std::string_view name;
  std::string_view extension;
  bool keeps_marks;                     // if not, tell the user that a puzzle's pencil marks were dropped
  std::string_view separator;           // goes between the puzzles of a collection
  std::string (*write)(const Puzzle&);  // ends with a newline
};

// line, grid, sdk, ss, csv, json and link. A link is written from its "#" on.
std::span<const Format> export_formats();
// The error lists the names that exist, and svg, which core/picture draws.
Result<const Format*> find_format(std::string_view name);

}  // namespace sudoku::formats
