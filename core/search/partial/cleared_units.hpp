#pragma once

#include "core/base/random.hpp"
#include "core/search/partial/partial_domains.hpp"

namespace sudoku::search {

// The units that one flight clears.
class Clearing {
 public:
  // Takes `length` units: first those through the egg's empty cells, then others at random.
  Clearing(const Frame& frame, const PartialGrid& egg, int length, Random& random);

  // The egg without the values in these units, but for the fixed ones.
  PartialGrid remains_of(const PartialGrid& egg) const;
  std::vector<int> units() const;

 private:
  const Frame& frame_;
  std::array<std::uint32_t, 3> taken_{};  // rows, columns and boxes
};

}  // namespace sudoku::search
