#pragma once

#include <optional>
#include <vector>

#include "core/base/text.hpp"
#include "core/formats/entry.hpp"
#include "core/formats/read/structured/tree.hpp"

namespace sudoku::formats {

// How a puzzle is divided, besides its rows and columns.
enum class Regions { kBoxes, kTallBoxes, kIrregular, kNone };

// From a label for each cell, in any numbering. A cell in no region has the label -1.
Regions regions_of_labels(const Shape& shape, const std::vector<int>& labels);
// From a value that has a label for each cell, or that lists each region's cells as numbers, [row, column]
// pairs or names such as "r1c2". None if the value is too small to be either.
std::optional<Regions> regions_of_value(const Node& value);
// Whether the grid labels each cell with its region, and is no puzzle.
bool is_region_map(const Grid& grid);
// Whether these cells, row by row, label the cages of a killer Sudoku.
bool is_cage_map(const Words& cells, const Shape& shape);
// The number of the row, column or box that has exactly these cells, or -1.
int unit_of_cells(const Shape& shape, const std::vector<int>& cells);

}  // namespace sudoku::formats
