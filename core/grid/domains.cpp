#include "core/grid/domains.hpp"

#include <algorithm>
#include <cmath>

namespace sudoku::inline grid {

// This constructor and `decided` use arithmetic in place of a branch, since a processor cannot guess which
// cells are blank.
Domains::Domains(const Grid& givens) : shape(givens.shape), sets(shape->cells()) {
  const ValueSet all = shape->all_values();
  std::ranges::transform(givens.values, sets.begin(),
                         [all](Value value) { return set_or_empty(value) | (value == kBlank) * all; });
}

int Domains::open_cells() const {
  return std::ranges::count_if(sets, [](ValueSet set) { return size_of(set) > 1; });
}

int Domains::candidates() const {
  int count = 0;
  for (const ValueSet set : sets) count += size_of(set) > 1 ? size_of(set) : 0;
  return count;
}

double Domains::log10_product() const {
  double sum = 0;
  for (const ValueSet set : sets) sum += size_of(set) > 1 ? std::log10(size_of(set)) : 0;
  return sum;
}

Grid Domains::decided() const {
  Grid grid(*shape);
  std::ranges::transform(sets, grid.values.begin(),
                         [](ValueSet set) { return (size_of(set) == 1) * highest(set); });
  return grid;
}

}  // namespace sudoku::inline grid
