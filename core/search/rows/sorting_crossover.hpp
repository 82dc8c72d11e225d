#pragma once

#include "core/search/rows/row_domains.hpp"

namespace sudoku::search {

// The parents' weights in a mask, to the nearest 1/256. The third parent has what is left.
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

// The paper's Algorithms 3 and 4 on one row. At each position, `mask(position)` names a parent, and the
// other two swap its value into place. Where all three agree there is nothing to do.
template <int kVectors, class Mask, class OnSwap>
Row<kVectors> sorting_crossover_row(std::array<Row<kVectors>, 3> parents, Mask mask, OnSwap on_swap) {
  while (const Positions disputed = parents[0].differences(parents[1]) | parents[0].differences(parents[2])) {
    const int position = __builtin_ctz(disputed);
    const std::array held{parents[0].spread(position), parents[1].spread(position),
                          parents[2].spread(position)};
    const simd::Bytes value = held[mask(position)];
    for (int parent = 0; parent < 3; ++parent) {
      on_swap(Swap{position, parents[parent].position_of(value), parent});
      parents[parent].exchange(held[parent], value);
    }
  }
  return parents[0];
}

// Crosses each row in which the parents differ, with a mask of its own. Any other row is the
// first parent's. `child` is none of the parents.
void sorting_crossover(const std::array<const PackedEgg*, 3>& parents, MaskWeights weights, PackedEgg& child,
                       CrossoverScope scope, Random& random, RowLog log);

}  // namespace sudoku::search
