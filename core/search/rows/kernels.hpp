#pragma once

#include "core/search/rows/chain.hpp"
#include "core/search/rows/cost.hpp"
#include "core/search/rows/pmx.hpp"
#include "core/search/rows/sorting_crossover.hpp"
#include "core/search/rows/variant_cost.hpp"

namespace sudoku::search {

// The cost and the operators are templates, so that their loops have constant bounds and their rows stay in
// registers. These are the instances for one size of grid. A search chooses them once, when it starts.
struct RowKernels {
  decltype(&compute_cost<Strips<3, 3>>) cost;
  decltype(&pmx_crossover<1, 0>) pmx;
  decltype(&sorting_crossover<1, 0>) sorting;
  decltype(&feasible_geometric_mutation<1>) mutation;
  decltype(&chain_mutation<1>) chain;
};

// With a `kSide`, the crossovers are compiled for that one size, with unrolled loops. That is worth the extra
// code only at 9×9.
template <class S, int kSide = 0>
inline constexpr RowKernels kKernels{compute_cost<S>, pmx_crossover<S::kCount, kSide>,
                                     sorting_crossover<S::kCount, kSide>,
                                     feasible_geometric_mutation<S::kCount>, chain_mutation<S::kCount>};

inline const RowKernels& kernels_for(const RowDomains& domains) {
  static constexpr RowKernels kOfVariants{compute_variant_cost, pmx_crossover<1, 0>, sorting_crossover<1, 0>,
                                          feasible_geometric_mutation<1>, chain_mutation<1>};
  if (domains.is_variant()) return kOfVariants;
  static constexpr std::array<RowKernels, kSides.size()> kBySide{
      kKernels<Strips<2, 2>>, kKernels<Strips<2, 3>>, kKernels<Strips<2, 4>>, kKernels<Strips<3, 3>, 9>,
      kKernels<Strips<3, 4>>, kKernels<Strips<4, 4>>, kKernels<Strips<5, 5>>};
  return kBySide[std::find(kSides.begin(), kSides.end(), domains.side()) - kSides.begin()];
}

}  // namespace sudoku::search
