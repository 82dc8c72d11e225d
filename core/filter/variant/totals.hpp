#pragma once

#include "core/filter/variant/checks.hpp"

namespace sudoku::filter {

// What killer solvers call the rule of 45. Whole rows, columns or regions have a known total, and so do the
// cages in them. The difference is the sum of a few cells: those inside that no cage wholly inside covers
// (the innies), or those where the cages stick out (the outies). Each such sum is a check, whose label is the
// sentence that explains it.
std::vector<Check> checks_of_totals(const Rules& rules, const std::vector<Check>& checks);

}  // namespace sudoku::filter
