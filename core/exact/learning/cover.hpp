#pragma once

#include <array>
#include <vector>

#include "core/grid/domains.hpp"

namespace sudoku::exact::learning {

// A grid's open cells as an exact cover. A candidate is a value in a cell. A constraint is the candidates of
// one cell, or those of one value in one unit, and a solution takes exactly one candidate of each constraint.
struct Cover {
  struct Candidate {
    std::array<std::uint16_t, 4> constraints;  // its value in its row, column and box, and its cell
    std::array<std::uint8_t, 4> places;        // its position in each
    Cell cell;
    Value value;
  };

  // The domains are at the fixed point of a filter with hidden singles, so every constraint has two
  // candidates or more.
  explicit Cover(const Domains& domains);

  int constraints() const { return static_cast<int>(starts.size()) - 1; }
  int size_of_constraint(int constraint) const { return starts[constraint + 1] - starts[constraint]; }
  int member(int constraint, int place) const { return members[starts[constraint] + place]; }

  Grid decided;
  int open_cells = 0;
  std::vector<Candidate> candidates;
  std::vector<std::uint16_t> members;  // constraint after constraint
  std::vector<std::uint16_t> starts;   // where each constraint's members begin
};

}  // namespace sudoku::exact::learning
