#pragma once

#include <vector>

#include "core/grid/model.hpp"

namespace sudoku::network {

// Every unit adds up to the same number, so an area made of whole units has a known sum. Subtracting the
// cages and other sums that cover most of the area leaves an equation on a few cells, which players know as
// innies and outies. This gives the tightest such equations. `sums` must have been through simplified().
std::vector<Sum> implied_sums(const std::vector<Sum>& sums, const std::vector<Cells>& units, int side);

}  // namespace sudoku::network
