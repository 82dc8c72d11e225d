#pragma once

#include <string_view>
#include <vector>

#include "core/formats/entry.hpp"

namespace sudoku::formats {

// The puzzles that one line holds whole, with the words around them as their title, or an error for a
// damaged one. Empty for any other line, and for a bare 4×4 puzzle, which could be a row of a 16×16 grid.
std::vector<Entry> read_one_line(std::string_view line, const ReadOptions& options);

}  // namespace sudoku::formats
