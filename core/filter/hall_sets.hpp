#pragma once

#include <array>

#include "core/grid/domains.hpp"

namespace sudoku::filter {

// Some cells of a unit that have only as many values as they number. Cells are bits by place in the unit.
struct HallSet {
  std::uint32_t places;
  ValueSet values;
  std::uint32_t victims;  // the cells that must give those values up
};

// Régin's algorithm on bit sets: the Hall sets that account for every unsupported value of a unit, the
// smallest first. If the unit cannot be filled, there is one set, which takes all of its one victim's values.
class HallSets {
 public:
  HallSets(const Domains& domains, int unit);

  const HallSet* begin() const { return sets_.data(); }
  const HallSet* end() const { return sets_.data() + count_; }

 private:
  bool augment(int place, ValueSet& visited);
  std::uint32_t owners_of(ValueSet values) const;
  void collect(std::uint32_t open_places);

  std::array<ValueSet, kMaxSide> values_;      // by place
  std::array<std::uint8_t, kMaxSide> owners_;  // the matching: a place by value, from 0
  ValueSet matched_ = 0;
  std::array<HallSet, kMaxSide> sets_;
  int count_ = 0;
};

}  // namespace sudoku::filter
