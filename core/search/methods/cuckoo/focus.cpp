#include "core/search/methods/cuckoo/focus.hpp"

#include "core/search/rows/strips.hpp"
#include "core/search/rows/variant_cost.hpp"

namespace sudoku::search {

[[gnu::cold]] Focus::Focus(const RowDomains& domains, Chance chance) : chance_(chance) {
  const Shape& shape = domains.shape();
  const int side = shape.side();
  auto table = std::make_shared<Table>();
  const Constraints* constraints = domains.is_variant() ? &domains.sets().rules.constraints() : nullptr;
  const int constraint_count = constraints != nullptr ? constraints->size() : 0;
  table->places.resize(2 * side * domains.open_cells().size() + side * constraint_count);
  table->by_bit.resize(128 * domains.blank_egg().missing_vectors());
  Place* next = table->places.data();
  std::size_t fillable = 0;
  const auto add = [&](int bit, std::span<const Cell> cells, int value) {
    MissingValue& missing = table->by_bit[bit] = {next, 0, static_cast<Value>(value)};
    for (const Cell cell : cells) {
      const int row = shape.row_of(cell);
      const int column = shape.column_of(cell);
      const Positions places = value == kBlank ? domains.open_in(row) : domains.places_for(row, value);
      if ((places >> column & 1) == 0 || missing.place_count == side) continue;
      *next++ = {static_cast<std::uint8_t>(row), static_cast<std::uint8_t>(column)};
      ++missing.place_count;
    }
    fillable += missing.place_count > 0 ? 1 : 0;
  };
  for (int unit = side; unit < shape.units(); ++unit) {
    for (int value = 1; value <= side; ++value) {
      add(domains.is_variant() ? variant_missing_bit(side, unit, value)
                               : missing_bit(shape, shape.cells_of(unit)[0], unit >= 2 * side, value),
          shape.cells_of(unit), value);
    }
  }
  // A broken constraint lacks no one value, so a mutation gives one of its cells any other.
  for (int index = 0; index < constraint_count; ++index)
    add(broken_bit(index), constraints->cells_of(index), kBlank);
  targets_.resize(fillable + 1);  // aim_at writes each entry before it knows whether to keep it
  table_ = std::move(table);
}

void Focus::aim_at(const PackedEgg& egg) {
  const MissingValue* by_bit = table_->by_bit.data();
  MissingValue* next = targets_.data();
  // The processor mispredicts the end of each loop, so four vectors share one loop over their nonzero lanes.
  for (int first = 0; first < egg.missing_vectors(); first += 4, by_bit += 4 * 128) {
    const simd::Bytes* vectors = egg.missing() + first;
    std::uint64_t lanes = 0;
    for (int index = 0; index < 4; ++index) {
      lanes |= std::uint64_t{simd::top_bits((simd::Bytes)(vectors[index] != 0))} << (16 * index);
    }
    for (; lanes != 0; lanes &= lanes - 1) {
      const int lane = __builtin_ctzll(lanes);
      for (unsigned bits = reinterpret_cast<const std::uint8_t*>(vectors)[lane]; bits != 0;
           bits &= bits - 1) {
        const MissingValue& missing = by_bit[8 * lane + __builtin_ctz(bits)];
        *next = missing;
        next += missing.place_count > 0 ? 1 : 0;
      }
    }
  }
  count_ = next - targets_.data();
}

}  // namespace sudoku::search
