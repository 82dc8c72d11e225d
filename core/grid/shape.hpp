#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "core/grid/values.hpp"

namespace sudoku::inline grid {

inline constexpr std::array<int, 7> kSides{4, 6, 8, 9, 12, 16, 25};
inline constexpr int kMaxSide = 25;
inline constexpr int kMaxCells = kMaxSide * kMaxSide;

using Cell = std::uint16_t;  // counted row by row from 0

// The geometry of one grid size. A unit is a row, a column or a box, numbered in that order.
class Shape {
 public:
  // Null if no supported grid has this side, or this number of cells.
  static const Shape* of_side(int side);
  static const Shape* of_cells(std::size_t cells);
  // A variant may also have the other sides up to 16. Where the side is prime, the boxes are the rows.
  static const Shape* of_variant_side(int side);

  int side() const { return side_; }
  int box_height() const { return box_height_; }
  int box_width() const { return side_ / box_height_; }
  int cells() const { return side_ * side_; }
  int units() const { return 3 * side_; }
  ValueSet all_values() const { return (ValueSet{1} << side_) - 1; }

  int row_of(int cell) const { return units_of_[cell][0]; }
  int column_of(int cell) const { return units_of_[cell][1] - side_; }
  int box_of(int cell) const { return units_of_[cell][2] - 2 * side_; }
  const std::array<std::uint8_t, 3>& units_of(int cell) const { return units_of_[cell]; }

  std::span<const Cell> cells_of(int unit) const { return slice(unit_cells_, unit, side_); }
  // The other cells that share a unit with this one, in ascending order.
  std::span<const Cell> peers_of(int cell) const { return slice(peers_, cell, peer_count_); }

  std::string cell_name(int cell) const;  // "r4c9"
  std::string unit_name(int unit) const;  // "row 4", "column 9", "box 6"

 private:
  Shape(int side, int box_height);
  template <int kSide, int kBoxHeight>
  static const Shape* instance();

  static std::span<const Cell> slice(const std::vector<Cell>& table, int index, int length) {
    return {table.data() + index * length, static_cast<std::size_t>(length)};
  }

  int side_;
  int box_height_;
  int peer_count_;
  std::vector<std::array<std::uint8_t, 3>> units_of_;
  std::vector<Cell> unit_cells_;
  std::vector<Cell> peers_;
};

}  // namespace sudoku::inline grid
