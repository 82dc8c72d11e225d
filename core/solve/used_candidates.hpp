#pragma once

#include <vector>

#include "core/base/fields.hpp"
#include "core/grid/values.hpp"

namespace sudoku::solve {

// Which candidates of a puzzle occur in at least one of its solutions.
struct UsedCandidates {
  std::vector<ValueSet> used;  // a set a cell: the values that some verified solution has there
  int unsettled = 0;           // candidates that are neither found in a solution nor refuted
  bool has_ended = false;
  PLAIN_FIELDS(used, unsettled, has_ended)
};

}  // namespace sudoku::solve
