#pragma once

#include <algorithm>

#include "core/base/simd.hpp"
#include "core/grid/values.hpp"

// The test for a clash in a 9×9 grid, in vectors. In a long list of easy puzzles, looking at each unit's cells
// one by one would take as long as solving does.
namespace sudoku::inline grid {

// `bit_of` gives each value a bit of a byte, or none. The result is not zero if a unit has some bit twice.
// A row is one vector, with a word for each box that it crosses:
//
//   bytes   c1 c2 c3 0 | c4 c5 c6 0 | c7 c8 c9 0 | 0 0 0 0
inline simd::Words repeated_bits_9x9(const Value* values, simd::Bytes bit_of) {
  using simd::Bytes, simd::Words;
  constexpr std::uint8_t kNone = 128;
  constexpr Bytes kByBox{0, 1, 2, kNone, 3, 4, 5, kNone, 6, 7, 8, kNone, kNone, kNone, kNone, kNone};
  Words repeated{};
  Words in_columns{};
  for (int band = 0; band < 3; ++band) {
    Words in_band{};
    for (int row = 3 * band; row < 3 * band + 3; ++row) {
      const int start = std::min(9 * row, 81 - 16);  // so that the last vectors do not reach past the grid
      const Bytes places = kByBox + static_cast<std::uint8_t>(9 * row - start);
      const auto bits = (Words)simd::look_up(bit_of, simd::look_up(simd::load<Bytes>(values + start), places));
      const Words in_boxes = (bits | bits >> 8 | bits >> 16) & 0xff;
      repeated |= (in_boxes & simd::shuffle<1, 2, 0, 3>(in_boxes)) | (in_columns & bits);
      in_columns |= bits;
      in_band |= bits;
    }
    repeated |= in_band & (in_band >> 8 | in_band >> 16);  // in two columns of one box
  }
  return repeated;
}

// A byte has a bit for only eight values, so the ninth takes a pass of its own.
inline bool has_clash_9x9(const Value* values) {
  return simd::any(repeated_bits_9x9(values, simd::Bytes{0, 1, 2, 4, 8, 16, 32, 64, 128}) |
                   repeated_bits_9x9(values, simd::Bytes{0, 0, 0, 0, 0, 0, 0, 0, 0, 1}));
}

}  // namespace sudoku::inline grid
