#pragma once

#include <array>

#include "core/grid/shape.hpp"

namespace sudoku::inline grid {

// A Hall set is k cells of a unit whose domains hold only k values between them. In a set of cells, bit p is
// the p-th cell of the unit.
struct HallSet {
  std::uint32_t places;
  ValueSet values;
  std::uint32_t others;  // the cells that must give those values up
};

// Régin's algorithm, on bit sets. It matches each cell of a unit to a value of its own, and reads from that
// matching the Hall sets that account for every unsupported value, the smallest first. If no matching covers
// all cells, the unit cannot be filled. There is then one set, which takes all values of the unmatched cell.
class HallSets {
 public:
  // The unit's cells index `domains`. Those with an empty domain are ignored, and the others must not have
  // more values between them than there are cells.
  HallSets(const ValueSet* domains, std::span<const Cell> cells);

  bool can_be_filled() const { return can_be_filled_; }
  const HallSet* begin() const { return sets_.data(); }
  const HallSet* end() const { return sets_.data() + count_; }

 private:
  bool augment(int place, ValueSet& visited);
  std::uint32_t owners_of(ValueSet values) const;
  void collect(std::uint32_t open_places);

  std::array<ValueSet, kMaxSide> values_;      // the domain at each place
  std::array<std::uint8_t, kMaxSide> owners_;  // the matching: for each value less 1, its place
  ValueSet matched_ = 0;
  std::array<HallSet, kMaxSide> sets_;
  int count_ = 0;
  bool can_be_filled_ = true;
};

}  // namespace sudoku::inline grid
