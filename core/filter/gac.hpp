#pragma once

#include "core/filter/singles.hpp"

namespace sudoku::filter {

// The first eleven lines are `gac`; all of them are `sac`.
inline constexpr std::array<std::string_view, 16> kGacAndSacPseudocode{
    "Q ← every decided cell, then every unit",
    "while Q is not empty and every cell has a value",
    "  if Q holds a cell, take it",
    "    remove its value from its peers",
    "  else take a unit",
    "    for each value with one place in the unit",
    "      remove the other values of that cell",
    "    if there was none, match cells to values",
    "      for each k cells that share k values",
    "        remove those values from the other cells",
    "  add to Q the cells just decided and the units that changed",
    "for each value v of each open cell x",
    "  on a copy, assume x = v and run the loop above",
    "  if a cell of the copy runs out of values",
    "    remove v from x, and start again",
    "  else skip the values that the copy decided",
};

// Generalised arc consistency on whole all-different constraints, which removing all Hall sets achieves.
// Singles are the smallest and the largest Hall sets. They go first, being cheaper and easier to follow.
class Gac : public Singles {
 public:
  using Singles::Singles;
  std::unique_ptr<Filter> clone() const override { return std::make_unique<Gac>(*this); }

  // Becomes an unwatched copy of `source` in which an open cell has only this value, and runs to the end.
  void assume(const Gac& source, int cell, ValueSet value);

 protected:
  int revise_unit(int unit) final;
};

}  // namespace sudoku::filter
