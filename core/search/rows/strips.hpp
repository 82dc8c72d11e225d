#pragma once

#include <array>

#include "core/grid/shape.hpp"
#include "core/search/rows/row.hpp"

// How columns and boxes are examined in vector registers. A lane stands for a column and gathers a set
// of values, eight values to a vector (a plane). ORing the rows gives each column's set. ORing a band's
// rows, then the lanes of each box, gives that box's set.
//
// An egg's gaps are the values missing from those sets. At 9×9 they are four vectors:
//
//   lane                    0  1  2  3  4  5  6  7  8
//   columns, values 1 to 8  c1 c2 c3 c4 c5 c6 c7 c8 c9     a bit a value
//   columns, value 9        c1 c2 c3 c4 c5 c6 c7 c8 c9
//   boxes, values 1 to 8    b1 b4 b7 b2 b5 b8 b3 b6 b9
//   boxes, value 9          b1 b4 b7 b2 b5 b8 b3 b6 b9
//
// A 25×25 grid is taken in two strips, of 15 columns and of 10, so that no box is split.
namespace sudoku::search {

inline constexpr int kSecondStrip = 15;  // its first column

template <int kHeight, int kWidth>
struct Strips {
  static constexpr int kBoxHeight = kHeight;
  static constexpr std::uint8_t kBoxWidth = kWidth;  // also the number of bands
  static constexpr int kSide = kHeight * kWidth;
  static constexpr int kCount = kSide > 16 ? 2 : 1;
  static constexpr int kPlanes = 2 * kCount;
  static constexpr int kRowBytes = 16 * kCount;
  static constexpr simd::Bytes kLanes{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

  using Sets = std::array<simd::Bytes, kPlanes>;

  static constexpr std::uint8_t columns_in(int strip) {
    return kCount == 1 ? kSide : strip == 0 ? kSecondStrip : kSide - kSecondStrip;
  }

  // In each of the strip's lanes, every value of the plane.
  static simd::Bytes full(int strip, int plane) {
    const int values = kSide - 8 * plane;
    const std::uint8_t bits = values >= 8 ? 255 : values > 0 ? (1 << values) - 1 : 0;
    return (simd::Bytes)(kLanes < columns_in(strip)) & bits;
  }

  // Each lane's value as a set.
  static simd::Bytes as_set(simd::Bytes values, int plane) {
    constexpr simd::Bytes kLowEight{1, 2, 4, 8, 16, 32, 64, 128};
    constexpr simd::Bytes kHighEight{0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 4, 8, 16, 32, 64, 128};
    constexpr simd::Bytes kOneToEight{0, 1, 2, 4, 8, 16, 32, 64, 128};
    constexpr simd::Bytes kNineUp{0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 4, 8, 16, 32, 64};
    if (kSide < 16) return simd::look_up(plane == 0 ? kOneToEight : kNineUp, values);
    return simd::look_up(plane % 2 == 0 ? kLowEight : kHighEight,
                         index_in_sixteen < kCount == 2 > (values, plane / 2));
  }

  // Moves every lane one place round its box.
  static simd::Bytes turned(simd::Bytes lanes) {
    return simd::look_up(lanes, (kLanes - kLanes % kBoxWidth + (kLanes + 1) % kBoxWidth) & 15);
  }

  // The lanes that hold the gaps of a band's boxes.
  static simd::Bytes lanes_of_band(int band) { return (simd::Bytes)(kLanes % kBoxWidth == all_lanes(band)); }
};

// Calls `work` with the Strips of a side, so that its loops have constant bounds.
template <class Work>
auto with_strips(int side, Work work) {
  if (side == 9) return work(Strips<3, 3>{});
  if (side == 16) return work(Strips<4, 4>{});
  if (side == 25) return work(Strips<5, 5>{});
  if (side == 12) return work(Strips<3, 4>{});
  if (side == 8) return work(Strips<2, 4>{});
  if (side == 6) return work(Strips<2, 3>{});
  return work(Strips<2, 2>{});
}

// Which bit of an egg's gap vectors says that a cell's column, or its box, lacks a value.
inline int gap_bit(const Shape& shape, int cell, bool in_box, int value) {
  const int planes = shape.side() > 16 ? 4 : 2;
  const int column = shape.column_of(cell);
  const int strip = planes == 4 && column >= kSecondStrip ? 1 : 0;
  const int slot =
      in_box ? column - column % shape.box_width() + shape.row_of(cell) / shape.box_height() : column;
  const int vector = (2 * strip + (in_box ? 1 : 0)) * planes + (value - 1) / 8;
  return vector * 128 + (slot - strip * kSecondStrip) * 8 + (value - 1) % 8;
}

}  // namespace sudoku::search
