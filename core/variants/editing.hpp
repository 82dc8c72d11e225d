#pragma once

#include "core/base/fields.hpp"
#include "core/base/result.hpp"
#include "core/grid/variant.hpp"

namespace sudoku::variants {

inline constexpr std::string_view kRegionsTool = "regions";

// One use of the editor's tool for a rule. Every clue is drawn by choosing cells in order:
// - for a clue outside the grid, the first two that it looks at;
// - for an arrow, those of its circle first, and the value says how many they are;
// - for a clone, one part and then the other.
struct RuleEdit {
  std::string rule;  // its name in a code, or kRegionsTool
  std::vector<int> cells;
  std::optional<double> value;  // for a quadruple, each digit is one of its values
  bool erases = false;
  PLAIN_FIELDS(rule, cells, value, erases)
};

// The rules after the edit. A new clue replaces one of its kind on the same cells, and a new region replaces
// every region that it overlaps.
Result<Rules> edited(const Rules& rules, int side, const RuleEdit& edit);

}  // namespace sudoku::variants
