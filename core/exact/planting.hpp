#pragma once

#include "core/base/random.hpp"
#include "core/grid/grid.hpp"
#include "core/techniques/catalogue.hpp"

namespace sudoku::exact {

// What a generator should do with a cell.
enum class Planted : std::uint8_t { kFree, kGiven, kBlank };

// Fish and hidden quads are too rare to meet by chance. This chooses cells of a solution to give and
// cells to leave blank, so that the pattern is there from the start. For other techniques all cells are free.
std::vector<Planted> plant(const techniques::Technique& technique, const Grid& solution, Random& random);

}  // namespace sudoku::exact
