#include "core/search/rows/packed_egg.hpp"

#include <algorithm>

namespace sudoku::search {

PackedEgg::PackedEgg(int side, std::span<const Value> values) : PackedEgg(side) {
  for (int row = 0; row < side; ++row) std::copy_n(&values[row * side], side, values_of(row));
}

[[gnu::cold, gnu::noinline]] Egg PackedEgg::unpacked() const {
  Egg egg{std::vector<Value>(side_ * side_), cost};
  for (int row = 0; row < side_; ++row) std::copy_n(values_of(row), side_, &egg.values[row * side_]);
  return egg;
}

[[gnu::cold]] std::vector<Egg> unpacked(std::span<const PackedEgg> eggs) {
  std::vector<Egg> plain(eggs.size());
  for (std::size_t index = 0; index < eggs.size(); ++index) plain[index] = eggs[index].unpacked();
  return plain;
}

}  // namespace sudoku::search
