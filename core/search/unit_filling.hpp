#pragma once

#include "core/base/random.hpp"
#include "core/grid/domains.hpp"

namespace sudoku::search {

// Writes to `values`, in the order of the unit's cells, a random permutation that keeps to the domains.
// If there is none, which proves the puzzle unsolvable, it returns false and writes a permutation that
// keeps to as many domains as any can, decided cells first.
bool fill_unit(const Domains& domains, int unit, Random& random, Value* values);

// Whether each of the `side` units from `first_unit` on has such a permutation.
bool can_fill_units(const Domains& domains, int first_unit);

}  // namespace sudoku::search
