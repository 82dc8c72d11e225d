#include "core/search/methods/cuckoo/penalties.hpp"

#include "core/search/rows/lanes.hpp"

namespace sudoku::search {
namespace {

// Sums, in each lane, the penalties of the bits that are set. Adding a vector to itself shifts each bit in
// turn to the top, where one comparison makes a mask of it.
[[gnu::always_inline]] inline simd::Bytes penalties_in_lanes(simd::Bytes missing, const simd::Bytes* by_bit) {
  simd::Bytes lanes{};
  for (int bit = 7; bit >= 0; --bit, missing += missing) lanes += top_bit_set(missing) & by_bit[bit];
  return lanes;
}

}  // namespace

Penalties::Penalties(const PackedEgg& model, int fade_period)
    : fade_period_(fade_period), raised_(model.missing_vectors()), by_bit_(8 * raised_.size()) {}

int Penalties::on(const PackedEgg& egg) const {
  const simd::Bytes* missing = egg.missing();
  const simd::Bytes* by_bit = by_bit_.data();
  if (egg.side() == 9 && (!kHasVariants || egg.missing_vectors() == 4)) {
    // The second plane holds only the value 9, in bit 0, so negating a lane makes its mask.
    const simd::Bytes nines = (-missing[1] & by_bit[8]) + (-missing[3] & by_bit[24]);
    return sum_of_lanes(nines + penalties_in_lanes(missing[0], by_bit) +
                        penalties_in_lanes(missing[2], by_bit + 16));
  }
  LaneSums sums;
  for (int left = egg.missing_vectors(); left > 0; left -= 2, missing += 2, by_bit += 16) {
    sums.add(penalties_in_lanes(missing[0], by_bit) + penalties_in_lanes(missing[1], by_bit + 8));
  }
  return sums.total();
}

void Penalties::raise(const PackedEgg& egg) {
  const simd::Bytes* all_missing = egg.missing();
  simd::Bytes* by_bit = by_bit_.data();
  for (simd::Bytes& raised : raised_) {
    simd::Bytes missing = *all_missing++;
    simd::Bytes bits{};
    for (int bit = 7; bit >= 0; --bit, missing += missing) {
      const simd::Bytes rising = top_bit_set(missing) & ~(simd::Bytes)(by_bit[bit] == kHighest);  // -1 or 0
      by_bit[bit] -= rising;
      bits += bits - rising;
    }
    raised = bits;
    by_bit += 8;
  }
  if (++raises_since_fade_ < fade_period_) return;
  raises_since_fade_ = 0;
  for (simd::Bytes& lanes : by_bit_) lanes -= (simd::Bytes)(lanes != 0) & 1;
}

int Penalties::latest_rise_on(const PackedEgg& egg) const {
  const simd::Bytes* missing = egg.missing();
  const simd::Bytes* raised = raised_.data();
  simd::Bytes lanes{};
  for (int left = egg.missing_vectors(); left > 0; left -= 4) {
    for (int index = 0; index < 4; ++index) lanes += bits_in_lanes(*missing++ & *raised++);
  }
  return sum_of_lanes(lanes);
}

}  // namespace sudoku::search
