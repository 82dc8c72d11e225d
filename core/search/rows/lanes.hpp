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

// Turns values into indexes for simd::look_up, so that only the first sixteen values, or only the next
// sixteen, find anything. A blank finds nothing.
template <bool kWide>
simd::Bytes index_in_sixteen(simd::Bytes values, int sixteen) {
  if (sixteen == 1) return values - 17;
  return kWide ? (values - 1) | top_bit_set(values + 111) : values - 1;
}

inline simd::Bytes bits_in_lanes(simd::Bytes bytes) {
#ifdef __wasm_simd128__
  return (simd::Bytes)wasm_i8x16_popcnt((v128_t)bytes);
#else
  constexpr simd::Bytes kBitsInNibble{0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
  return simd::look_up(kBitsInNibble, bytes & 15) + simd::look_up(kBitsInNibble, bytes >> 4);
#endif
}

// Adds up the lanes of several vectors, to at most 65,535.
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
