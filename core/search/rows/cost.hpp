#pragma once

#include "core/search/rows/row_domains.hpp"
#include "core/search/rows/strips.hpp"

namespace sudoku::search {

// Finds an egg's missing values and sets its cost, which is that of the paper's Figure 5: the number of
// values missing from the columns and boxes. Rows are permutations and lack none. `S` is the grid's Strips.
template <class S>
void compute_cost(PackedEgg& egg, const RowDomains& domains) {
  const auto* values = reinterpret_cast<const Value*>(egg.vectors());
  simd::Bytes* missing = egg.vectors() + S::kSide * S::kCount;
  simd::Bytes counts{};
  for (int strip = 0; strip < S::kCount; ++strip, missing += 2 * S::kPlanes) {
    const Value* row = values + strip * kSecondStrip;
    typename S::Sets columns{};
    typename S::Sets boxes{};
    for (int band = 0; band < S::kBoxWidth; ++band) {
      typename S::Sets sets{};
      for (int line = 0; line < S::kBoxHeight; ++line, row += S::kRowBytes) {
        const auto lanes = simd::load<simd::Bytes>(row);
        for (int plane = 0; plane < S::kPlanes; ++plane) sets[plane] |= S::as_set(lanes, plane);
      }
      for (int plane = 0; plane < S::kPlanes; ++plane) {
        columns[plane] |= sets[plane];
        simd::Bytes box = sets[plane];
        for (int turn = 1; turn < S::kBoxWidth; ++turn) box = sets[plane] | S::turned(box);
        boxes[plane] |= box & S::lanes_of_band(band);
      }
    }
    for (int plane = 0; plane < S::kPlanes; ++plane) {
      missing[plane] = ~columns[plane] & S::full(strip, plane);
      missing[S::kPlanes + plane] = ~boxes[plane] & S::full(strip, plane);
      counts += bits_in_lanes(missing[plane]) + bits_in_lanes(missing[S::kPlanes + plane]);
    }
  }
  // With pencil marks, a grid can lack nothing and still be wrong. It then costs 1 for each cell whose
  // value is outside its domain, so that only a solution costs 0.
  const int cost = sum_of_lanes(counts);
  egg.set_cost(cost > 0 ? cost : domains.count_strays(egg));
}

}  // namespace sudoku::search
