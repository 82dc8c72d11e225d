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
  bool keeps_rules = false;
};

// line, grid, sdk, ss, csv, json, link, fpuzzles and fpuzzles-link. A link is written from its "#" on.
std::span<const Format> export_formats();
// An error if this format would silently drop something of the puzzle that changes its solutions.
std::optional<Error> check_writable(const Format& format, const Puzzle& puzzle);
// Whether a title has words that name a variant. The reader would refuse a classic puzzle with such a title,
// so a writer must add that it is classic.
bool suggests_variant(std::string_view title);
// The error lists the names that exist, and svg, which core/picture draws.
Result<const Format*> find_format(std::string_view name);

}  // namespace sudoku::formats
