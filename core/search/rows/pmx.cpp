#include "core/search/rows/pmx.hpp"

#include <algorithm>

#include "core/search/rows/two_draws.hpp"

namespace sudoku::search {
namespace {

[[gnu::cold, gnu::noinline]] void log_pmx(RowLog log, const PackedEgg& first, const PackedEgg& second,
                                          int row, int begin, int end) {
  RowWork& work = log->emplace_back();
  work.row = row;
  work.segment_begin = begin;
  work.segment_end = end;
  work.chains = pmx_chains(first.values_of(row), second.values_of(row), begin, end);
}

template <int kVectors>
void pmx_rows(const PackedEgg& first, const PackedEgg& second, PackedEgg& child, CrossoverScope scope,
              Random& random, RowLog log) {
  for (RowSet rows = child.copy_and_compare<kVectors>(second, first) & scope.rows; rows != 0;
       rows &= rows - 1) {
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

}  // namespace

[[gnu::cold]] std::vector<std::vector<Value>> pmx_chains(const Value* first, const Value* second, int begin,
                                                         int end) {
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

void pmx_crossover(const PackedEgg& first, const PackedEgg& second, PackedEgg& child, CrossoverScope scope,
                   Random& random, RowLog log) {
  if (first.wide()) return pmx_rows<2>(first, second, child, scope, random, log);
  pmx_rows<1>(first, second, child, scope, random, log);
}

}  // namespace sudoku::search
