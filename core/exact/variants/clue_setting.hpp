#pragma once

#include "core/base/random.hpp"
#include "core/grid/variant.hpp"

namespace sudoku::exact {

// Every cell of the grid, in random order.
Cells shuffled_cells(const Variant& variant, Random& random);

// Each of the rest gives the variant random clues or regions that the solution obeys.

void set_cages(Variant& variant, const Grid& solution, Random& random);
void set_thermometers(Variant& variant, const Grid& solution, Random& random);
// Every dot that the grid has, and the rule that none is missing.
void set_dots(Variant& variant, const Grid& solution, Random& random);
// Bends the regions, and keeps each in one piece.
void set_irregular_regions(Variant& variant, const Grid& solution, Random& random);

}  // namespace sudoku::exact
