#pragma once

#include <span>
#include <vector>

#include "core/network/lanes.hpp"

namespace sudoku::network {

// The sets of different values that have a given size and sum, eight to a vector. The lanes left over in the
// last vector hold the empty set.
class Combinations {
 public:
  explicit Combinations(int side);

  std::span<const Lanes> of(int size, int sum) const {
    if (sum < 0 || sum >= sums_) return {};
    const int at = size * sums_ + sum;
    return {blocks_.data() + starts_[at], blocks_.data() + starts_[at + 1]};
  }

 private:
  int sums_;
  std::vector<int> starts_;
  std::vector<Lanes> blocks_;
};

}  // namespace sudoku::network
