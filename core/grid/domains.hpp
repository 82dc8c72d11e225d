#pragma once

#include <vector>

#include "core/grid/variant.hpp"

namespace sudoku::inline grid {

// The values that each cell may still take.
struct Domains {
  // A given keeps its own value; a blank may take any.
  explicit Domains(const Grid& givens);

  ValueSet& operator[](int cell) { return sets[cell]; }
  ValueSet operator[](int cell) const { return sets[cell]; }
  bool operator==(const Domains&) const = default;

  int open_cells() const;        // cells with more than one value
  int candidates() const;        // values summed over the open cells
  double log10_product() const;  // the size of the search space; for display, never for a run's decisions
  Grid decided() const;          // the cells with one value; the others are blank

  // A copy whose shape has a variant's regions in place of the boxes.
  Domains in_own_units() const {
    Domains own = *this;
    if (!rules.classic()) own.shape = &rules.layout();
    return own;
  }

  const Shape* shape;
  std::vector<ValueSet> sets;
  Rules rules;
};

}  // namespace sudoku::inline grid
