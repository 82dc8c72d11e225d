#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/fields.hpp"
#include "core/base/result.hpp"
#include "core/grid/shape.hpp"

namespace sudoku::inline grid {

// What an author points at in a grid. Nothing is listed twice.
struct Highlight {
  std::vector<int> cells;
  std::vector<int> units;
  ValueSet values = 0;               // marked in every cell that has one as its value or as a candidate
  std::vector<ValueSet> candidates;  // a set a cell; empty if no single candidate is meant
  bool operator==(const Highlight&) const = default;
  PLAIN_FIELDS(cells, units, values, candidates)

  // Whether the cell is named, or lies in a unit that is.
  bool covers(const Shape& shape, int cell) const;
  // The values to mark in a cell, as far as it shows them.
  ValueSet values_in(int cell) const { return values | (candidates.empty() ? 0 : candidates[cell]); }
};

// The cell that "r5c8" names, or -1.
int cell_named(std::string_view text, int side);
// Reads a list such as "r5c8 row5 c8 box6 7 r1c2=6". A value above 9 is a number or its letter.
Result<Highlight> read_highlight(std::string_view text, const Shape& shape);
// "r5c8, row 5, every 7, 6 in r1c2", for a reader who cannot see it. Empty if nothing is highlighted.
std::string highlight_in_words(const Highlight& highlight, const Shape& shape);

}  // namespace sudoku::inline grid
