#include "core/network/combinations.hpp"

namespace sudoku::network {

Combinations::Combinations(int side)
    : sums_(sum_of(values_from(1, side)) + 1), starts_((side + 1) * sums_ + 1) {
  const ValueSet all = values_from(1, side);
  const auto key_of = [&](ValueSet set) { return size_of(set) * sums_ + sum_of(set); };
  std::vector<int> counts(starts_.size());
  for (ValueSet set = 1; set <= all; ++set) ++counts[key_of(set)];
  for (std::size_t key = 1; key < starts_.size(); ++key)
    starts_[key] = starts_[key - 1] + blocks_for(counts[key - 1]);
  blocks_.resize(starts_.back());
  for (ValueSet set = 1; set <= all; ++set) {
    const int key = key_of(set);
    const int place = --counts[key];
    blocks_[starts_[key] + place / kLanes][place % kLanes] = set;
  }
}

}  // namespace sudoku::network
