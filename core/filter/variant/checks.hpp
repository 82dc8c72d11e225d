#pragma once

#include <functional>

#include "core/filter/revision.hpp"
#include "core/filter/variant/supports.hpp"

namespace sudoku::filter {

// How strongly a filter reasons on cells that must all differ: as `ac3`, `singles` or `gac` does. Every other
// kind of constraint always gets generalised arc consistency.
enum class Reasoning { kPeers, kHiddenSingles, kMatchings };

// One constraint of a variant, as an entry of a filter's queue.
struct Check {
  Cells cells;
  // From the domains of `cells`, in their order, gives the values that each may keep.
  std::function<Sets(const Sets& domains)> supports;
  CauseKind cause;
  std::string label;              // "row 4", "the killer cage at r1c1"
  std::string goal;               // what the cells must do: "fill row 4", "make 7 in the killer cage at r1c1"
  int unit = -1;                  // if the cells are a unit of the layout
  std::optional<int> total = {};  // if they are a cage with a sum

  Sets domains_in(const std::vector<ValueSet>& all) const {
    Sets own(cells.size());
    std::ranges::transform(cells, own.begin(), [&](Cell cell) { return all[cell]; });
    return own;
  }
};

// The list starts with one check for each of Variant::units(), in that order, so a unit's number is also the
// index of its check.
std::vector<Check> checks_of(const Rules& rules, Reasoning reasoning);

}  // namespace sudoku::filter
