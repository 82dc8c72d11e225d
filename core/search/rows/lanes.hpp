#pragma once

#include <cstdint>

#include "core/base/simd.hpp"

// Arithmetic on the sixteen lanes of a vector, in forms that are cheap both natively and in WebAssembly.
namespace sudoku::search {

inline simd::Bytes all_lanes(int byte) { return simd::Bytes{} + static_cast<std::uint8_t>(byte); }

// All ones in the lanes that hold 128 or more.
inline simd::Bytes top_bit_set(simd::Bytes bytes) {
  using Signed = std::int8_t __attribute__((vector_size(16)));
  return (simd::Bytes)((Signed)bytes < 0);
}

// A vector is a look-up table of sixteen entries, so a 25×25 grid needs two: one for the values 1 to 16 and
// one for 17 to 25. This turns values into indexes for the table `sixteen`, 0 or 1. A blank, or a value of
// the other table, gets an index with its top bit set, for which simd::look_up gives 0.
template <bool kWide>
simd::Bytes index_in_sixteen(simd::Bytes values, int sixteen) {
  if (sixteen == 1) return values - 17;
  return kWide ? (values - 1) | top_bit_set(values + 111) : values - 1;
}

// The number of set bits in each lane.
inline simd::Bytes bits_in_lanes(simd::Bytes bytes) {
#ifdef __wasm_simd128__
  return (simd::Bytes)wasm_i8x16_popcnt((v128_t)bytes);
#else
  constexpr simd::Bytes kBitsInNibble{0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
  return simd::look_up(kBitsInNibble, bytes & 15) + simd::look_up(kBitsInNibble, bytes >> 4);
#endif
}

// Adds up the lanes of several vectors, to at most 65,535. Neighbouring lanes are summed into 16 bits, and
// in the end one multiplication by 1 + 2^16 + 2^32 + 2^48 gathers four such sums in its highest 16 bits.
class LaneSums {
 public:
  void add(simd::Bytes bytes) { pairs_ += ((Pairs)bytes << 8 >> 8) + ((Pairs)bytes >> 8); }
  int total() const {
    using Halves = std::uint64_t __attribute__((vector_size(16)));
    return static_cast<int>((((Halves)pairs_)[0] + ((Halves)pairs_)[1]) * 0x0001000100010001 >> 48);
  }

 private:
  using Pairs = std::uint16_t __attribute__((vector_size(16)));
  Pairs pairs_{};
};

inline int sum_of_lanes(simd::Bytes bytes) {
  LaneSums sums;
  sums.add(bytes);
  return sums.total();
}

}  // namespace sudoku::search
