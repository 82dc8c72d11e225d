#pragma once

#include <vector>

#include "core/techniques/patterns/group.hpp"

namespace sudoku::techniques {

// Some cells of a unit that have one more candidate between them than there are cells. They leave out exactly
// one of those values, so if any one is absent, all the others are present.
struct AlmostLockedSet {
  int unit;
  Places places;
  ValueSet values;
  ValueSet eliminating;       // the values that would rule out a candidate if the set held them
  std::vector<Group> groups;  // where each value can be, in the order of the values

  int size() const { return size_of(places); }
  const Group& group(int value) const { return groups[size_of(values & (set_of(value) - 1))]; }
};

// The smallest come first. A cell with two candidates is such a set too.
std::vector<AlmostLockedSet> list_almost_locked_sets(const Survey& position);

}  // namespace sudoku::techniques
