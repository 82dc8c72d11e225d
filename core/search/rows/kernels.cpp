#include "core/search/rows/kernels.hpp"

namespace sudoku::search {
namespace {

// `kSide` gives a size crossovers of its own, with unrolled loops. That is worth their bytes only at 9×9.
template <class S, int kSide = 0>
constexpr RowKernels kKernels{compute_cost<S>, pmx_crossover<S::kCount, kSide>,
                              sorting_crossover<S::kCount, kSide>, feasible_geometric_mutation<S::kCount>,
                              chain_mutation<S::kCount>};

}  // namespace

[[gnu::cold]] RowKernels RowKernels::of(const Shape& shape) {
  static constexpr std::array<RowKernels, kSides.size()> kBySide{
      kKernels<Strips<2, 2>>, kKernels<Strips<2, 3>>, kKernels<Strips<2, 4>>, kKernels<Strips<3, 3>, 9>,
      kKernels<Strips<3, 4>>, kKernels<Strips<4, 4>>, kKernels<Strips<5, 5>>};
  return kBySide[std::find(kSides.begin(), kSides.end(), shape.side()) - kSides.begin()];
}

}  // namespace sudoku::search
