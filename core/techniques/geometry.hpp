#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "core/grid/shape.hpp"
#include "core/techniques/step.hpp"

// Small questions about cells and units that every technique asks. A line is a row or a column. A place is a
// cell's index within a unit, and a set of places is a mask with a bit for each.
namespace sudoku::techniques {

// The indices of a mask's set bits, for a range-based loop. With an offset of 1 they are a ValueSet's values.
class Bits {
 public:
  constexpr explicit Bits(std::uint32_t mask, int offset = 0) : mask_(mask), offset_(offset) {}
  constexpr Bits begin() const { return *this; }
  constexpr Bits end() const { return Bits(0); }
  constexpr bool operator!=(const Bits& other) const { return mask_ != other.mask_; }
  constexpr int operator*() const { return std::countr_zero(mask_) + offset_; }
  constexpr void operator++() { mask_ &= mask_ - 1; }

 private:
  std::uint32_t mask_;
  int offset_;
};

constexpr Bits values_in(ValueSet set) { return Bits(set, 1); }
constexpr std::uint32_t bit(int index) { return std::uint32_t{1} << index; }

enum UnitKind { kRow, kColumn, kBox };  // as Shape::units_of orders them

inline int kind_of(const Shape& shape, int unit) { return unit / shape.side(); }
inline int box_unit(const Shape& shape, int cell) { return shape.units_of(cell)[kBox]; }
inline bool lies_in(const Shape& shape, int cell, int unit) {
  const auto& units = shape.units_of(cell);
  return units[kRow] == unit || units[kColumn] == unit || units[kBox] == unit;
}

// A unit that holds both cells, a line rather than a box, or -1 if there is none.
inline int shared_unit(const Shape& shape, int one, int other) {
  for (const int kind : {kRow, kColumn, kBox}) {
    if (shape.units_of(one)[kind] == shape.units_of(other)[kind]) return shape.units_of(one)[kind];
  }
  return -1;
}

// Two cells see each other if they share a unit, and so cannot hold the same value.
inline bool sees(const Shape& shape, int one, int other) {
  return one != other && shared_unit(shape, one, other) >= 0;
}

// Where a cell comes in its row, its column or its box.
inline int place_in(const Shape& shape, int cell, int kind) {
  return kind == kBox ? shape.place_in_box(cell) : kind == kRow ? shape.column_of(cell) : shape.row_of(cell);
}

// The cell at the lowest of these places, of which there must be at least one.
inline int first_cell(const Shape& shape, int unit, std::uint32_t places) {
  return shape.cells_of(unit)[std::countr_zero(places)];
}

// Candidates are numbered cell by cell.
inline int number_of(const Shape& shape, Candidate candidate) {
  return candidate.cell * shape.side() + candidate.value - 1;
}
inline Candidate candidate_numbered(const Shape& shape, int number) {
  return {number / shape.side(), number % shape.side() + 1};
}

std::vector<int> cells_at(const Shape& shape, int unit, std::uint32_t places);
// The places of one unit that also lie in another.
std::uint32_t overlap(const Shape& shape, int unit, int other);

}  // namespace sudoku::techniques
