#pragma once

#include <string>
#include <vector>

#include "core/grid/constraints.hpp"
#include "core/grid/domains.hpp"

namespace sudoku::inline grid {

struct Puzzle {
  Grid givens;
  std::vector<ValueSet> candidates = {};  // pencil marks, a set a cell; empty if the puzzle has none
  std::string title = {};
  Rules rules = {};

  const Shape& shape() const { return *givens.shape; }
  // Its shape with its own units, which in a variant may not be the boxes.
  const Shape& layout() const { return rules.classic() ? shape() : rules.layout(); }
  // The other cells that can never hold the same value as this one.
  std::span<const Cell> peers_of(int cell) const {
    return rules.classic() ? shape().peers_of(cell) : rules.constraints().peers_of(cell);
  }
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
