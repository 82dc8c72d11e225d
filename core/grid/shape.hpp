#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "core/grid/values.hpp"

namespace sudoku::inline grid {

// Where this is false no variant is ever read, and the linker drops all the code for them.
#ifdef CUCKOO_CLASSIC_ONLY
inline constexpr bool kHasVariants = false;
#else
inline constexpr bool kHasVariants = true;
#endif

inline constexpr std::array<int, 7> kSides{4, 6, 8, 9, 12, 16, 25};
inline constexpr int kMaxSide = 25;
inline constexpr int kMaxCells = kMaxSide * kMaxSide;

using Cell = std::uint16_t;  // counted row by row from 0

// The geometry of one grid size. A unit is a row, a column or a box, numbered in that order.
class Shape {
 public:
  // What the third kind of unit is. If a variant's regions do not cover the grid, the rows stand in for them,
  // so that every cell still has three units.
  enum class Division { kBoxes, kRegions, kRows };

  // Null if no supported grid has this side, or this number of cells.
  static const Shape* of_side(int side);
  static const Shape* of_cells(std::size_t cells);
  // A variant may also have the other sides up to 16. Where the side is prime, the boxes are the rows.
  static const Shape* of_variant_side(int side);
  static const Shape* of_variant_cells(std::size_t cells);

  // The same grid with other units in place of its boxes. They are counted from 0, and have `side` cells
  // each.
  Shape divided_into(const std::vector<int>& regions) const { return {side_, box_height_, regions}; }

  int side() const { return side_; }
  Division division() const { return division_; }
  bool has_boxes() const { return !kHasVariants || division_ == Division::kBoxes; }
  int box_height() const { return box_height_; }
  int box_width() const { return side_ / box_height_; }
  // How a cell's candidates are set out. At the classic sizes, that is as the cells of a box are.
  int mark_rows() const { return side_ < 9 ? 2 : side_ < 16 ? 3 : side_ < 25 ? 4 : 5; }
  int mark_columns() const { return (side_ + mark_rows() - 1) / mark_rows(); }
  int cells() const { return side_ * side_; }
  int units() const { return 3 * side_; }
  ValueSet all_values() const { return (ValueSet{1} << side_) - 1; }

  int row_of(int cell) const { return units_of_[cell][0]; }
  int column_of(int cell) const { return units_of_[cell][1] - side_; }
  int box_of(int cell) const { return units_of_[cell][2] - 2 * side_; }
  int place_in_box(int cell) const { return places_in_box_[cell]; }
  const std::array<std::uint8_t, 3>& units_of(int cell) const { return units_of_[cell]; }

  std::span<const Cell> cells_of(int unit) const {
    return {unit_cells_.data() + unit * side_, static_cast<std::size_t>(side_)};
  }
  // The other cells that share a unit with this one, in ascending order.
  std::span<const Cell> peers_of(int cell) const {
    return {peers_.data() + first_peers_[cell], peers_.data() + first_peers_[cell + 1]};
  }

  std::string cell_name(int cell) const;  // "r4c9"
  std::string unit_name(int unit) const;  // "row 4", "column 9", "box 6"

 private:
  Shape(int side, int box_height, const std::vector<int>& regions = {});
  template <int kSide, int kBoxHeight>
  static const Shape* instance();

  int side_;
  int box_height_;
  Division division_;
  std::vector<std::array<std::uint8_t, 3>> units_of_;
  std::vector<Cell> unit_cells_;
  std::vector<std::uint8_t> places_in_box_;
  std::vector<Cell> peers_;
  std::vector<int> first_peers_;  // where each cell's peers begin in `peers_`, and last where they all end
};

}  // namespace sudoku::inline grid
