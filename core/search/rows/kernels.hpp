#pragma once

#include "core/search/rows/chain.hpp"
#include "core/search/rows/cost.hpp"
#include "core/search/rows/pmx.hpp"
#include "core/search/rows/sorting_crossover.hpp"

namespace sudoku::search {

// The cost and the operators are templates, so that their loops have constant bounds and their rows stay in
// registers. These are the instances for one size of grid. A search chooses them once, when it starts.
struct RowKernels {
  static RowKernels of(const Shape& shape);

  decltype(&compute_cost<Strips<3, 3>>) cost;
  decltype(&pmx_crossover<1, 0>) pmx;
  decltype(&sorting_crossover<1, 0>) sorting;
  decltype(&feasible_geometric_mutation<1>) mutation;
  decltype(&chain_mutation<1>) chain;
};

}  // namespace sudoku::search
