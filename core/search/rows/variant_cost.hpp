#pragma once

#include <cstring>

#include "core/grid/constraints.hpp"
#include "core/search/rows/row_domains.hpp"

// The cost of a variant's egg: the values missing from its columns and regions, as in the paper, plus the
// constraints that it breaks. The egg keeps a bit for each, so penalties and focus treat both alike.
//
//   vector   lanes             bits of a lane
//   0, 1     the columns       the missing values from 1 to 8, and from 9 to 16
//   2, 3     the regions       the same
//   4 to 7   64 in all         eight constraints. Beyond 512, several share a bit.
namespace sudoku::search {

inline int variant_missing_bit(int side, int unit, int value) {
  const int vector = (unit < 2 * side ? 0 : 2) + (value - 1) / 8;
  return vector * 128 + unit % side * 8 + (value - 1) % 8;
}

inline int broken_bit(int constraint) { return 4 * 128 + constraint % 512; }

inline void compute_variant_cost(PackedEgg& egg, const RowDomains& domains) {
  const Shape& layout = domains.shape();
  const int side = layout.side();
  std::array<Value, kMaxVariantSide * kMaxVariantSide + kMaxVariantSide> values;
  // Each copy takes a whole vector, for speed. The next row overwrites the excess, and `values` has spare
  // room after the last.
  for (int row = 0; row < side; ++row) std::memcpy(&values[row * side], egg.values_of(row), kMaxVariantSide);
  std::array<ValueSet, 3 * kMaxVariantSide> held{};
  for (int cell = 0; cell < layout.cells(); ++cell) {
    held[layout.units_of(cell)[1]] |= set_of(values[cell]);
    held[layout.units_of(cell)[2]] |= set_of(values[cell]);
  }

  auto* lanes = reinterpret_cast<std::uint8_t*>(egg.vectors() + side);
  std::memset(lanes, 0, egg.missing_vectors() * sizeof(simd::Bytes));
  const auto mark = [&](int bit) { lanes[bit / 8] |= 1U << bit % 8; };
  int cost = 0;
  for (int unit = side; unit < layout.units(); ++unit) {
    for_each_value(layout.all_values() & ~held[unit], [&](Value value) {
      mark(variant_missing_bit(side, unit, value));
      ++cost;
    });
  }
  const Constraints& constraints = domains.sets().rules.constraints();
  for (int index = 0; index < constraints.size(); ++index) {
    const int own = constraints.cost_of(index, values.data());
    if (own > 0) mark(broken_bit(index));
    cost += own;
  }
  egg.set_cost(cost > 0 ? cost : domains.count_strays(egg));
}

}  // namespace sudoku::search
