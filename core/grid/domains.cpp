#include "core/grid/domains.hpp"

#include <algorithm>
#include <cmath>

namespace sudoku::inline grid {

Domains::Domains(const Grid& givens) : shape(givens.shape), sets(shape->cells()) {
  for (int cell = 0; cell < shape->cells(); ++cell) {
    sets[cell] = givens[cell] == kBlank ? shape->all_values() : set_of(givens[cell]);
  }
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
  for (int cell = 0; cell < shape->cells(); ++cell) {
    if (is_single(sets[cell])) grid[cell] = lowest(sets[cell]);
  }
  return grid;
}

}  // namespace sudoku::inline grid
