#pragma once

#include <numeric>

#include "core/base/random.hpp"
#include "core/grid/domains.hpp"

namespace sudoku::testing {

// A full grid made without any solver: a cyclic pattern with its values shuffled.
inline Grid patterned_solution(const Shape& shape, Random& random) {
  std::vector<Value> values(shape.side());
  std::iota(values.begin(), values.end(), 1);
  random.shuffle(values.data(), shape.side());
  Grid grid(shape);
  for (int cell = 0; cell < shape.cells(); ++cell) {
    const int row = shape.row_of(cell);
    const int shift = row % shape.box_height() * shape.box_width() + row / shape.box_height();
    grid[cell] = values[(shift + shape.column_of(cell)) % shape.side()];
  }
  return grid;
}

// Each cell keeps its value in the solution, and gains up to `extra` random others.
inline Domains domains_around(const Grid& solution, int extra, Random& random) {
  Domains domains(solution);
  for (ValueSet& set : domains.sets) {
    for (int left = random.below(extra + 1); left > 0; --left)
      set |= 1U << random.below(solution.shape->side());
  }
  return domains;
}

// Takes the solution's value from one open cell, which often leaves no solution.
inline void spoil(Domains& domains, const Grid& solution, Random& random) {
  const int cell = random.below(solution.shape->cells());
  if (!is_single(domains[cell])) domains[cell] &= ~set_of(solution[cell]);
}

// Calls visit(domains, solution) on states of one size from tight to loose. Every third is spoiled, and then
// the solution is null.
template <class Visit>
void for_random_states(int side, int count, int most_extra, Visit visit) {
  Random random(side);
  for (int index = 0; index < count; ++index) {
    const Grid solution = patterned_solution(*Shape::of_side(side), random);
    Domains domains = domains_around(solution, 1 + random.below(most_extra), random);
    if (index % 3 == 2) spoil(domains, solution, random);
    visit(domains, index % 3 == 2 ? nullptr : &solution);
  }
}

}  // namespace sudoku::testing
