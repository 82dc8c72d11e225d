#include "core/search/methods/cuckoo/focus.hpp"

#include "core/search/rows/strips.hpp"

namespace sudoku::search {

[[gnu::cold]] Focus::Focus(const RowDomains& domains) {
  const Shape& shape = domains.shape();
  const int side = shape.side();
  auto catalogue = std::make_shared<Catalogue>();
  catalogue->takers.resize(2 * side * domains.open_cells().size());
  catalogue->by_bit.resize(128 * PackedEgg(side).gap_vectors());
  Place* next = catalogue->takers.data();
  std::size_t fillable = 0;
  for (int unit = side; unit < shape.units(); ++unit) {
    for (int value = 1; value <= side; ++value) {
      Gap& gap = catalogue->by_bit[gap_bit(shape, shape.cells_of(unit)[0], unit >= 2 * side, value)];
      gap = {next, 0, static_cast<Value>(value)};
      for (const Cell cell : shape.cells_of(unit)) {
        const int row = shape.row_of(cell);
        const int column = shape.column_of(cell);
        if ((domains.places_for(row, value) >> column & 1) == 0) continue;
        *next++ = {static_cast<std::uint8_t>(row), static_cast<std::uint8_t>(column)};
        ++gap.taker_count;
      }
      fillable += gap.taker_count > 0 ? 1 : 0;
    }
  }
  gaps_.resize(fillable + 1);
  catalogue_ = std::move(catalogue);
}

void Focus::aim_at(const PackedEgg& egg) {
  const Gap* by_bit = catalogue_->by_bit.data();
  Gap* next = gaps_.data();
  // Four vectors at a time, since it is leaving a loop that takes the time.
  for (int first = 0; first < egg.gap_vectors(); first += 4, by_bit += 4 * 128) {
    const simd::Bytes* vectors = egg.gaps() + first;
    std::uint64_t lanes = 0;
    for (int index = 0; index < 4; ++index) {
      lanes |= std::uint64_t{simd::top_bits((simd::Bytes)(vectors[index] != 0))} << (16 * index);
    }
    for (; lanes != 0; lanes &= lanes - 1) {
      const int lane = __builtin_ctzll(lanes);
      for (unsigned bits = reinterpret_cast<const std::uint8_t*>(vectors)[lane]; bits != 0;
           bits &= bits - 1) {
        const Gap& gap = by_bit[8 * lane + __builtin_ctz(bits)];
        *next = gap;
        next += gap.taker_count > 0 ? 1 : 0;
      }
    }
  }
  count_ = next - gaps_.data();
}

}  // namespace sudoku::search
