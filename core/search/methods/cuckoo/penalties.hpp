#pragma once

#include <vector>

#include "core/search/rows/packed_egg.hpp"

namespace sudoku::search {

// A surcharge on each gap: a value missing from a column or a box. Raising it on the gaps that the search
// keeps failing to close makes a local optimum dearer until a neighbour is cheaper. The idea is that of
// Morris's breakout method.
class Penalties {
 public:
  static constexpr std::uint8_t kHighest = 15;  // sixteen of them fit in a lane

  explicit Penalties(int side);

  // The sum over an evaluated egg's gaps.
  int on(const PackedEgg& egg) const;
  // Adds 1 to each of the egg's gaps.
  void raise(const PackedEgg& egg);
  // How much the latest raise added to on(egg). It is quicker than summing again.
  int latest_rise_on(const PackedEgg& egg) const;
  // Takes 1 from every gap that has a penalty.
  void fade();

  std::size_t bytes() const { return by_bit_.size() * sizeof(simd::Bytes); }

 private:
  std::vector<simd::Bytes> raised_;  // the gaps that the latest raise made dearer
  // For each of an egg's gap vectors, eight vectors: the penalty of each bit of each lane.
  std::vector<simd::Bytes> by_bit_;
};

}  // namespace sudoku::search
