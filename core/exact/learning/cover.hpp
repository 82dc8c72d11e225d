#pragma once

#include <array>
#include <vector>

#include "core/grid/domains.hpp"

namespace sudoku::exact::learning {

// A grid's open cells as an exact cover. A candidate is a value in a cell. A group is the candidates of one
// cell, or those of one value in one unit, and a solution takes exactly one candidate from each group.
struct Cover {
  struct Candidate {
    std::array<std::uint16_t, 4> groups;
    std::array<std::uint8_t, 4> places;  // its position in each
    Cell cell;
    Value value;
  };

  // The domains are at the fixed point of a filter with hidden singles, so every group has two candidates or
  // more.
  explicit Cover(const Domains& domains);

  int groups() const { return static_cast<int>(starts.size()) - 1; }
  int size_of_group(int group) const { return starts[group + 1] - starts[group]; }
  int member(int group, int place) const { return members[starts[group] + place]; }

  Grid decided;
  int open_cells = 0;
  std::vector<Candidate> candidates;
  std::vector<std::uint16_t> members;  // group after group
  std::vector<std::uint16_t> starts;
};

}  // namespace sudoku::exact::learning
