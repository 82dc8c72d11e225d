#pragma once

#include <algorithm>

#include "core/search/rows/row_domains.hpp"
#include "core/search/two_draws.hpp"

namespace sudoku::search {

// The paper's Algorithm 2 on one row: the segment comes from the first parent, and the rest from the second.
// The paper follows a chain of mappings to find a place for each value that the segment displaces. Swapping
// each value of the segment into place, in a copy of the second parent, leaves every displaced value just
// where its chain would end, and takes a few vector instructions.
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

// The mapping chains of Algorithm 2, lines 3 to 12, for display. Each starts with a value that the segment
// displaces, and goes on with the values that the paper's variable V takes.
[[gnu::cold]] inline std::vector<std::vector<Value>> pmx_chains(const Value* first, const Value* second,
                                                                int begin, int end) {
  const auto place_in_segment = [&](const Value* parent, Value value) {
    return std::find(parent + begin, parent + end, value) - parent;
  };
  std::vector<std::vector<Value>> chains;
  for (int position = begin; position < end; ++position) {
    if (place_in_segment(first, second[position]) < end) continue;
    std::vector<Value>& chain = chains.emplace_back(1, second[position]);
    for (int link = position; link < end; link = place_in_segment(second, first[link])) {
      chain.push_back(first[link]);
    }
  }
  return chains;
}

[[gnu::cold, gnu::noinline]] inline void log_pmx(RowLog log, const PackedEgg& first, const PackedEgg& second,
                                                 int row, int begin, int end) {
  RowWork& work = log->emplace_back();
  work.row = row;
  work.segment_begin = begin;
  work.segment_end = end;
  work.chains = pmx_chains(first.values_of(row), second.values_of(row), begin, end);
}

// The partially matched crossover (PMX) of two eggs. Each row in which the parents differ is crossed on a
// random segment of its own, and any other row is the second parent's. `child` is neither parent.
template <int kVectors, int kSide>
void pmx_crossover(const PackedEgg& first, const PackedEgg& second, PackedEgg& child, CrossoverScope scope,
                   Random& random, RowLog log) {
  RowSet rows = child.copy_and_compare<kVectors, kSide>(second, first);
  for (rows &= scope.rows; rows != 0; rows &= rows - 1) {
    const int row = __builtin_ctz(rows);
    const TwoDraws ends(random);
    const int one_end = ends.first_below(first.side());
    const int other_end = ends.second_below(first.side());
    const int begin = std::min(one_end, other_end);
    const int end = std::max(one_end, other_end) + 1;
    const Row<kVectors> crossed = pmx_row(first.row<kVectors>(row), second.row<kVectors>(row), begin, end);
    if (scope.keep_to != nullptr && scope.keep_to->strays(row, crossed) != 0) continue;
    child.set_row(row, crossed);
    if (log != nullptr) log_pmx(log, first, second, row, begin, end);
  }
}

}  // namespace sudoku::search
