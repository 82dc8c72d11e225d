#pragma once

#include <span>
#include <string_view>

#include "core/base/result.hpp"

namespace sudoku::techniques {

struct Technique {
  std::string_view name;          // "x-wing"
  std::string_view title;         // "X-Wing"
  bool needs_uniqueness = false;  // it applies only to a puzzle that is proved to have one solution
};

// From the easiest to the hardest. They lie in one array, so pointers to them compare in that order.
std::span<const Technique> all_techniques();

// The error lists the names.
Result<const Technique*> find_technique(std::string_view name);

}  // namespace sudoku::techniques
