#pragma once

#include <string_view>

#include "core/base/simd.hpp"
#include "core/grid/grid.hpp"

namespace sudoku::formats {

// Reads a line that is a 9×9 puzzle and nothing else, as the lines of large collections are, into a grid of
// that size. Returns false for any other line, and for any on which `read_one_line` would leave a note.
inline bool read_bare_line(std::string_view line, Grid& givens) {
  using simd::Bytes;
  if (line.size() != 81) return false;
  Bytes dots{};
  Bytes zeros{};
  Bytes others{};
  simd::for_each_vector(81, [&](std::size_t at) {
    const auto symbols = simd::load<Bytes>(&line[at]);
    const Bytes digits = symbols - '0';
    const auto is_dot = (Bytes)(symbols == '.');
    dots |= is_dot;
    zeros |= (Bytes)(digits == 0);
    others |= (Bytes)(digits > 9) & ~is_dot;
    simd::store(&givens.values[at], digits & ~is_dot);
  });
  if (simd::any_lane(others)) return false;
  // `read_one_line` leaves a note if a line has both "." and "0", or if it has only zeros after its 17th
  // digit, as when a spreadsheet has rounded it.
  return !simd::any_lane(zeros) || (!simd::any_lane(dots) && line.find_first_not_of('0', 17) != line.npos);
}

}  // namespace sudoku::formats
