#pragma once

#include <array>
#include <cstdint>

#include "core/search/rows/lanes.hpp"

namespace sudoku::search {

// A set of positions in a row: position p is bit p.
using Positions = std::uint32_t;

// One row of a grid in vector registers, a value a lane. Spare lanes hold 0.
//
//   9×9     Row<1>   [8 4 7 3 6 2 5 1 9 0 0 0 0 0 0 0]
//   25×25   Row<2>   [positions 0 to 15] [positions 16 to 24, 0 0 0 0 0 0 0]
template <int kVectors>
struct Row {
  std::array<simd::Bytes, kVectors> vectors;

  // The positions whose lane has its top bit set in `test(index of a vector)`.
  template <class Test>
  static Positions where(Test test) {
    Positions found = 0;
    for (int index = 0; index < kVectors; ++index) {
      found |= simd::top_bits((simd::Bytes)test(index)) << (16 * index);
    }
    return found;
  }

  Positions differences(const Row& other) const {
    const Positions same = where([&](int index) { return vectors[index] == other.vectors[index]; });
    return same ^ (kVectors == 1 ? 0xffff : 0xffffffff);
  }

  // The value at a position, in every lane.
  simd::Bytes spread(int position) const {
    return simd::look_up(vectors[kVectors == 1 ? 0 : position >> 4], all_lanes(position & 15));
  }

  // Swaps two values, each given in every lane, wherever they stand: the paper's Algorithm 4, on which every
  // operator is built. XOR with `one ^ other` turns either of the two values into the other.
  void exchange(simd::Bytes one, simd::Bytes other) {
    for (simd::Bytes& vector : vectors) {
      vector ^= (simd::Bytes)((vector == one) | (vector == other)) & (one ^ other);
    }
  }

  int position_of(simd::Bytes value) const {
    return __builtin_ctz(where([&](int index) { return vectors[index] == value; }));
  }
};

}  // namespace sudoku::search
