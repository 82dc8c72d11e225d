#pragma once

#include <string>
#include <vector>

#include "core/grid/domains.hpp"

namespace sudoku::inline grid {

struct Puzzle {
  Grid givens;
  std::vector<ValueSet> candidates = {};  // pencil marks, a set a cell; empty if the puzzle has none
  std::string title = {};
  Rules rules = {};

  const Shape& shape() const { return *givens.shape; }
  bool operator==(const Puzzle&) const = default;

  // What a filter starts from.
  Domains domains() const {
    Domains start(givens);
    start.rules = rules;
    for (std::size_t cell = 0; cell < candidates.size(); ++cell) start.sets[cell] &= candidates[cell];
    return start;
  }
};

}  // namespace sudoku::inline grid
