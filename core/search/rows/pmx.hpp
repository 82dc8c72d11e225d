#pragma once

#include "core/search/rows/row_domains.hpp"

namespace sudoku::search {

// The paper's Algorithm 2 on one row: the segment comes from the first parent, and the rest from the
// second. Swapping each value of the segment into place in a copy of the second parent leaves every
// displaced value where the paper's mapping chain ends.
template <int kVectors>
Row<kVectors> pmx_row(const Row<kVectors>& first, const Row<kVectors>& second, int begin, int end) {
  const Positions segment = (Positions{1} << end) - (Positions{1} << begin);
  Row<kVectors> child = second;
  while (const Positions wrong = child.differences(first) & segment) {
    const int position = __builtin_ctz(wrong);
    child.exchange(child.spread(position), first.spread(position));
  }
  return child;
}

// For each value that the segment displaces, that value and then the values that its mapping passes.
std::vector<std::vector<Value>> pmx_chains(const Value* first, const Value* second, int begin, int end);

// Crosses each row in which the parents differ, on a segment of its own. Any other row is the
// second parent's. `child` is neither parent.
void pmx_crossover(const PackedEgg& first, const PackedEgg& second, PackedEgg& child, CrossoverScope scope,
                   Random& random, RowLog log);

}  // namespace sudoku::search
