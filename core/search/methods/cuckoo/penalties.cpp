#include "core/search/methods/cuckoo/penalties.hpp"

#include "core/search/rows/lanes.hpp"

namespace sudoku::search {
namespace {

// Shifts each bit of a gap vector into the sign in turn, which needs no constants.
[[gnu::always_inline]] inline simd::Bytes penalties_in_lanes(simd::Bytes gaps, const simd::Bytes* by_bit) {
  simd::Bytes lanes{};
  for (int bit = 7; bit >= 0; --bit, gaps += gaps) lanes += top_bit_set(gaps) & by_bit[bit];
  return lanes;
}

}  // namespace

Penalties::Penalties(int side) : raised_(PackedEgg(side).gap_vectors()), by_bit_(8 * raised_.size()) {}

int Penalties::on(const PackedEgg& egg) const {
  const simd::Bytes* gaps = egg.gaps();
  const simd::Bytes* by_bit = by_bit_.data();
  if (egg.side() == 9) {
    // The second plane holds only the value 9.
    const simd::Bytes nines = (-gaps[1] & by_bit[8]) + (-gaps[3] & by_bit[24]);
    return sum_of_lanes(nines + penalties_in_lanes(gaps[0], by_bit) +
                        penalties_in_lanes(gaps[2], by_bit + 16));
  }
  LaneSums sums;
  for (int left = egg.gap_vectors(); left > 0; left -= 2, gaps += 2, by_bit += 16) {
    sums.add(penalties_in_lanes(gaps[0], by_bit) + penalties_in_lanes(gaps[1], by_bit + 8));
  }
  return sums.total();
}

void Penalties::raise(const PackedEgg& egg) {
  const simd::Bytes* all_gaps = egg.gaps();
  simd::Bytes* by_bit = by_bit_.data();
  for (simd::Bytes& raised : raised_) {
    simd::Bytes gaps = *all_gaps++;
    simd::Bytes bits{};
    for (int bit = 7; bit >= 0; --bit, gaps += gaps) {
      const simd::Bytes rising = top_bit_set(gaps) & ~(simd::Bytes)(by_bit[bit] == kHighest);  // -1 or 0
      by_bit[bit] -= rising;
      bits += bits - rising;
    }
    raised = bits;
    by_bit += 8;
  }
}

int Penalties::latest_rise_on(const PackedEgg& egg) const {
  const simd::Bytes* gaps = egg.gaps();
  const simd::Bytes* raised = raised_.data();
  simd::Bytes lanes{};
  for (int left = egg.gap_vectors(); left > 0; left -= 4) {
    for (int index = 0; index < 4; ++index) lanes += bits_in_lanes(*gaps++ & *raised++);
  }
  return sum_of_lanes(lanes);
}

void Penalties::fade() {
  for (simd::Bytes& lanes : by_bit_) lanes -= (simd::Bytes)(lanes != 0) & 1;
}

}  // namespace sudoku::search
