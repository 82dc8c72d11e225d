#pragma once

#include "core/base/random.hpp"
#include "core/grid/variant.hpp"

// Each of these draws clues or regions at random, which a full grid obeys.
namespace sudoku::exact {

void set_cages(Variant& variant, const Grid& solution, Random& random);
void set_thermometers(Variant& variant, const Grid& solution, Random& random);
// Every dot that the grid has, and the rule that none is missing.
void set_dots(Variant& variant, const Grid& solution, Random& random);
// Bends the regions, and keeps each in one piece.
void set_irregular_regions(Variant& variant, const Grid& solution, Random& random);

}  // namespace sudoku::exact
