#pragma once

#include "core/filter/variant/checks.hpp"

namespace sudoku::filter {

// What killer solvers call the rule of 45. Whole rows, columns or regions have a known total, so the cages in
// them tell the sum of a few cells: those that the cages leave over, the innies, or those where they stick
// out, the outies. Each such sum is a check whose label is the whole argument.
std::vector<Check> checks_of_totals(const Rules& rules, const std::vector<Check>& checks);

}  // namespace sudoku::filter
