#pragma once

#include "core/base/random.hpp"
#include "core/search/rows/row_domains.hpp"

namespace sudoku::search {

// The weights of the paper's equation (8), to the nearest 1/256. The third parent has what is left.
class MaskWeights {
 public:
  constexpr MaskWeights(double first, double second) : ends_{in_256ths(first), in_256ths(first + second)} {}
  constexpr int parent_for(int random_byte) const {
    return (random_byte >= ends_[0]) + (random_byte >= ends_[1]);
  }

 private:
  static constexpr int in_256ths(double share) { return (static_cast<int>(share * 512) + 1) / 2; }
  std::array<int, 2> ends_;
};

// InitializeMask of Algorithm 3. Each position of a row gets a random byte, eight to a word and the first
// in the lowest bits, and the weights turn that byte into a parent.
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

// The paper's Algorithm 3 on one row. At each position, `mask(position)` names a parent, and the other two
// swap its value into place by Algorithm 4, so that in the end all three equal the child. Positions at which
// they already agree are skipped.
template <int kVectors, class Mask>
[[gnu::always_inline]] inline Row<kVectors> sorting_crossover_row(std::array<Row<kVectors>, 3> parents,
                                                                  Mask mask) {
  while (const Positions differing =
             parents[0].differences(parents[1]) | parents[0].differences(parents[2])) {
    const int position = __builtin_ctz(differing);
    const std::array held{parents[0].spread(position), parents[1].spread(position),
                          parents[2].spread(position)};
    const simd::Bytes value = held[mask(position)];
    for (int parent = 0; parent < 3; ++parent) parents[parent].exchange(held[parent], value);
  }
  return parents[0];
}

// Repeats `sorting_crossover_row` without vectors, to list its swaps for display.
[[gnu::cold, gnu::noinline]] inline void log_sorting(RowLog log,
                                                     const std::array<const PackedEgg*, 3>& parents, int row,
                                                     RandomMask mask) {
  const int side = parents[0]->side();
  std::array<std::array<Value, kMaxSide>, 3> rows;
  for (int parent = 0; parent < 3; ++parent)
    std::copy_n(parents[parent]->values_of(row), side, rows[parent].begin());
  RowWork& work = log->emplace_back();
  work.row = row;
  for (int position = 0; position < side; ++position) {
    const Value value = rows[work.mask.emplace_back(mask(position))][position];
    for (int parent = 0; parent < 3; ++parent) {
      int holder = position;
      while (rows[parent][holder] != value) ++holder;
      std::swap(rows[parent][position], rows[parent][holder]);
      if (holder != position) work.swaps.push_back({position, holder, parent});
    }
  }
}

// The multiparental sorting crossover of three eggs. Each row in which the parents differ is crossed with a
// mask of its own, and any other row is the first parent's. `child` is none of the parents.
template <int kVectors, int kSide>
void sorting_crossover(const std::array<const PackedEgg*, 3>& parents, MaskWeights weights, PackedEgg& child,
                       CrossoverScope scope, Random& random, RowLog log) {
  RowSet rows = child.copy_and_compare<kVectors, kSide>(*parents[0], *parents[1], *parents[2]);
  for (rows &= scope.rows; rows != 0; rows &= rows - 1) {
    const int row = __builtin_ctz(rows);
    const RandomMask mask(child.side(), weights, random);
    const std::array sources{parents[0]->row<kVectors>(row), parents[1]->row<kVectors>(row),
                             parents[2]->row<kVectors>(row)};
    const Row<kVectors> crossed = sorting_crossover_row(sources, mask);
    if (scope.keep_to != nullptr && scope.keep_to->strays(row, crossed) != 0) continue;
    child.set_row(row, crossed);
    if (log != nullptr) log_sorting(log, parents, row, mask);
  }
}

}  // namespace sudoku::search
