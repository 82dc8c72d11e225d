#pragma once

#include "core/search/rows/row_domains.hpp"

namespace sudoku::search {

// Finds an egg's gaps and sets its cost, which is the paper's: the values missing from the columns and
// boxes. Rows are permutations and lack none. A grid that lacks nothing yet leaves the domains is no
// solution, so it costs 1 for each such cell.
void evaluate(PackedEgg& egg, const RowDomains& domains);

}  // namespace sudoku::search
