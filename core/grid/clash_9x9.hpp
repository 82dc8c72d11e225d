#pragma once

#include <algorithm>

#include "core/base/simd.hpp"
#include "core/grid/values.hpp"

// The test for a clash in a 9×9 grid, in vectors. In a long list of easy puzzles, looking at each unit's
// cells one by one would take as long as solving does.
namespace sudoku::inline grid {

// A row is one vector, with a word for each box that it crosses. Each cell is a byte of that word, in which
// value v sets bit v - 1:
//
//   bytes   c1 c2 c3 0 | c4 c5 c6 0 | c7 c8 c9 0 | 0 0 0 0
//
// A byte has bits for only eight values, so the ninth has vectors of its own.
inline bool has_clash_9x9(const Value* values) {
  using simd::Bytes, simd::Words;
  constexpr std::uint8_t kNone = 128;
  constexpr Bytes kByBox{0, 1, 2, kNone, 3, 4, 5, kNone, 6, 7, 8, kNone, kNone, kNone, kNone, kNone};
  Words repeated{};
  // Takes the bits of some rows, and notes any that two boxes of a row share.
  const auto check_rows = [&](Words bits) {
    const Words in_boxes = (bits | bits >> 8 | bits >> 16) & 0xff;
    repeated |= in_boxes & simd::shuffle<1, 2, 0, 3>(in_boxes);
  };
  Words in_columns{};
  Words nines_in_columns{};
#pragma GCC unroll 3
  for (int band = 0; band < 3; ++band) {
    Words in_band{};
    Words nines{};  // a bit for each row of the band
#pragma GCC unroll 3
    for (int line = 0; line < 3; ++line) {
      const int first = 27 * band + 9 * line;
      const int start = std::min(first, 81 - 16);  // so that the last vectors do not reach past the grid
      const Bytes row =
          simd::look_up(simd::load<Bytes>(values + start), kByBox + static_cast<Value>(first - start));
      const auto bits = (Words)simd::look_up(Bytes{0, 1, 2, 4, 8, 16, 32, 64, 128}, row);
      const auto is_nine = (Words)(row == 9);
      check_rows(bits);
      repeated |= (in_columns & bits) | (nines_in_columns & is_nine);
      in_columns |= bits;
      in_band |= bits;
      nines_in_columns |= is_nine;
      nines |= is_nine & 0x010101U << line;
    }
    check_rows(nines);
    // Repeats in a column, or in two boxes of a row, are found above. That leaves a value in two columns of
    // one box.
    for (const Words bits : {in_band, (Words)((Bytes)nines != 0)})
      repeated |= bits & (bits >> 8 | bits >> 16);
  }
  return simd::any(repeated);
}

}  // namespace sudoku::inline grid
