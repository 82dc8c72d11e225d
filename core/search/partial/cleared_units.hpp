#pragma once

#include "core/base/random.hpp"
#include "core/search/partial/partial_domains.hpp"

namespace sudoku::search {

// The units that a flight of `cuckoo-repair` clears: the destroy step of large neighbourhood search.
class ClearedUnits {
 public:
  // Takes `length` units: first those through the egg's empty cells, then others at random.
  ClearedUnits(const PartialDomains& domains, const PartialGrid& egg, int length, Random& random);

  // The egg without the values in these units, but for the fixed ones.
  PartialGrid remains_of(const PartialGrid& egg) const;
  std::vector<int> units() const;

 private:
  const PartialDomains& domains_;
  std::array<std::uint32_t, 3> taken_{};  // a bit for each row, each column and each box
};

}  // namespace sudoku::search
