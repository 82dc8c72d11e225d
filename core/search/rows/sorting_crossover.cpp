#include "core/search/rows/sorting_crossover.hpp"

namespace sudoku::search {
namespace {

// A random byte for each position of a row.
class RandomMask {
 public:
  RandomMask(int side, MaskWeights weights, Random& random) : weights_(weights) {
    for (int word = 0; 8 * word < side; ++word) words_[word] = random.bits64();
  }
  int operator()(int position) const {
    return weights_.parent_for(words_[position >> 3] >> (8 * (position & 7)) & 255);
  }

 private:
  MaskWeights weights_;
  std::array<std::uint64_t, 4> words_{};
};

template <int kVectors>
[[gnu::cold, gnu::noinline]] void log_sorting(RowLog log, int row, int side,
                                              const std::array<Row<kVectors>, 3>& parents,
                                              const RandomMask& mask) {
  RowWork& work = log->emplace_back();
  work.row = row;
  work.mask.resize(side);
  for (int position = 0; position < side; ++position) work.mask[position] = mask(position);
  sorting_crossover_row(parents, mask, [&](const Swap& swap) {
    if (swap.first != swap.second) work.swaps.push_back(swap);
  });
}

template <int kVectors>
void sort_rows(const std::array<const PackedEgg*, 3>& parents, MaskWeights weights, PackedEgg& child,
               CrossoverScope scope, Random& random, RowLog log) {
  RowSet rows = child.copy_and_compare<kVectors>(*parents[0], *parents[1], *parents[2]);
  for (rows &= scope.rows; rows != 0; rows &= rows - 1) {
    const int row = __builtin_ctz(rows);
    const RandomMask mask(child.side(), weights, random);
    const std::array sources{parents[0]->row<kVectors>(row), parents[1]->row<kVectors>(row),
                             parents[2]->row<kVectors>(row)};
    const Row<kVectors> crossed = sorting_crossover_row(sources, mask, [](const Swap& /*swap*/) {});
    if (scope.keep_to != nullptr && scope.keep_to->strays(row, crossed) != 0) continue;
    child.set_row(row, crossed);
    if (log != nullptr) log_sorting(log, row, child.side(), sources, mask);
  }
}

}  // namespace

void sorting_crossover(const std::array<const PackedEgg*, 3>& parents, MaskWeights weights, PackedEgg& child,
                       CrossoverScope scope, Random& random, RowLog log) {
  if (child.wide()) return sort_rows<2>(parents, weights, child, scope, random, log);
  sort_rows<1>(parents, weights, child, scope, random, log);
}

}  // namespace sudoku::search
