#include "core/search/rows/cost.hpp"

#include "core/search/rows/strips.hpp"

namespace sudoku::search {
namespace {

template <class S>
int find_gaps(const Value* values, simd::Bytes* gaps) {
  simd::Bytes counts{};
  for (int strip = 0; strip < S::kCount; ++strip, gaps += 2 * S::kPlanes) {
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
      gaps[plane] = ~columns[plane] & S::full(strip, plane);
      gaps[S::kPlanes + plane] = ~boxes[plane] & S::full(strip, plane);
      counts += bits_in_lanes(gaps[plane]) + bits_in_lanes(gaps[S::kPlanes + plane]);
    }
  }
  return sum_of_lanes(counts);
}

}  // namespace

void evaluate(PackedEgg& egg, const RowDomains& domains) {
  egg.cost = with_strips(egg.side(), [&]<class S>(S) { return find_gaps<S>(egg.values_of(0), egg.gaps()); });
  if (egg.cost == 0) egg.cost = domains.count_strays(egg);
}

}  // namespace sudoku::search
