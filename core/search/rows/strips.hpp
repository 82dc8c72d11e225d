#pragma once

#include <array>

#include "core/grid/shape.hpp"
#include "core/search/rows/row.hpp"

// How the values missing from columns and boxes are found in vector registers. A lane stands for a column
// and gathers a set of values. A lane has only eight bits, so the sets take one vector, called a plane, for
// each eight values. ORing all rows gives each column's set. ORing the rows of one band of boxes, and then
// the lanes of each box, gives that box's set. What a set lacks is missing, and the egg keeps it:
//
//   vector at 9×9    lane 0  1  2  3  4  5  6  7  8      bit 7 ... bit 0 of a lane
//   0  columns            c1 c2 c3 c4 c5 c6 c7 c8 c9     values 8 ... 1
//   1  columns            c1 c2 c3 c4 c5 c6 c7 c8 c9     value 9, in bit 0
//   2  boxes              b1 b4 b7 b2 b5 b8 b3 b6 b9     values 8 ... 1
//   3  boxes              b1 b4 b7 b2 b5 b8 b3 b6 b9     value 9, in bit 0
//
// A 25×25 grid is wider than a vector, so it is taken in two strips, of 15 columns and of 10, which splits
// no box. Each strip has four planes for its columns and four for its boxes.
namespace sudoku::search {

inline constexpr int kSecondStrip = 15;  // its first column

// The constants and small steps for grids whose boxes have this height and width.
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
                         index_in_sixteen<(kCount > 1)>(values, plane / 2));
  }

  // Moves every lane one place round its box.
  static simd::Bytes turned(simd::Bytes lanes) {
    return simd::look_up(lanes, (kLanes - kLanes % kBoxWidth + (kLanes + 1) % kBoxWidth) & 15);
  }

  // The lanes that hold the missing values of a band's boxes.
  static simd::Bytes lanes_of_band(int band) { return (simd::Bytes)(kLanes % kBoxWidth == all_lanes(band)); }
};

// Which bit of the vectors drawn above says that a cell's column, or its box, lacks a value.
inline int missing_bit(const Shape& shape, int cell, bool in_box, int value) {
  const int planes = shape.side() > 16 ? 4 : 2;
  const int column = shape.column_of(cell);
  const int strip = planes == 4 && column >= kSecondStrip ? 1 : 0;
  const int slot =
      in_box ? column - column % shape.box_width() + shape.row_of(cell) / shape.box_height() : column;
  const int vector = (2 * strip + (in_box ? 1 : 0)) * planes + (value - 1) / 8;
  return vector * 128 + (slot - strip * kSecondStrip) * 8 + (value - 1) % 8;
}

}  // namespace sudoku::search
