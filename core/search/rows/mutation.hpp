#pragma once

#include <span>

#include "core/search/rows/row_domains.hpp"

namespace sudoku::search {

// A value that some column or box lacks, and the cells there that could take it.
struct Gap {
  const Place* takers;
  std::uint8_t taker_count;  // at least 1
  Value value;
};

// The defaults are the paper's.
struct Mutation {
  using Aims = std::span<const Gap>;
  static constexpr int kAttempts = 8;  // after these, the egg is left as it is

  // Above 1, the value that leaves the first cell may land where it is not allowed. It is then swapped on,
  // never to a cell that it has visited, until it rests within a domain. Single swaps cannot reach every
  // permutation that a row's domains allow; chains can.
  int longest_chain = 1;
  // If there are any, the first swap brings the value of one of these gaps to one of its takers.
  Aims aims = {};
};

// The paper's Algorithm 5: swaps two open cells of one row, such that both values stay within their domains.
void feasible_mutation(PackedEgg& egg, const RowDomains& domains, const Mutation& mutation, Random& random,
                       RowLog log);

}  // namespace sudoku::search
