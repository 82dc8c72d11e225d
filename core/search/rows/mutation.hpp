#pragma once

#include <span>

#include "core/base/random.hpp"
#include "core/search/rows/row_domains.hpp"

namespace sudoku::search {

// The cell that a mutation starts from may have no partner to swap with. After trying this many cells, it
// leaves the egg as it is.
inline constexpr int kMutationAttempts = 8;

// Gives what Random::bit_of gives, with no branch to mispredict in the usual case of few positions.
inline int any_position(Positions positions, Random& random) {
  const int skipped = random.below(__builtin_popcount(positions));
  for (int step = 0; step < 3; ++step) positions &= positions - (step < skipped ? 1 : 0);
  for (int step = 3; step < skipped; ++step) positions &= positions - 1;
  return __builtin_ctz(positions);
}

// `path` is the positions that the moving value visits, and `partners` is where it could have gone first.
[[gnu::cold, gnu::noinline]] inline void log_swaps(RowLog log, const RowDomains& domains, int row,
                                                   std::span<const std::uint8_t> path, Positions partners) {
  RowWork& work = log->emplace_back();
  work.row = row;
  for (std::size_t step = 1; step < path.size(); ++step) work.swaps.push_back({path[step - 1], path[step]});
  Positions forbidden = domains.open_in(row) & ~partners & ~(Positions{1} << path[0]);
  for (; forbidden != 0; forbidden &= forbidden - 1) work.forbidden.push_back(__builtin_ctz(forbidden));
}

// The paper's Algorithm 5: swaps two open cells of one row. As its Section 6 asks, the swap is feasible,
// which means that both values stay within the domains of their new cells.
template <int kVectors>
void feasible_geometric_mutation(PackedEgg& egg, const RowDomains& domains, Random& random, RowLog log) {
  const std::span<const Place> open = domains.open_cells();
  for (int attempt = 0; attempt < kMutationAttempts && !open.empty(); ++attempt) {
    const auto [row, first] = open[random.below(static_cast<int>(open.size()))];
    Row<kVectors> values = egg.row<kVectors>(row);
    const simd::Bytes moving = values.spread(first);
    const Positions partners =
        domains.donors(row, values, first) & domains.places_for(row, moving[0]) & ~(Positions{1} << first);
    if (partners == 0) continue;
    const std::uint8_t second = any_position(partners, random);
    values.exchange(moving, values.spread(second));
    egg.set_row(row, values);
    if (log != nullptr) log_swaps(log, domains, row, std::array{first, second}, partners);
    return;
  }
}

}  // namespace sudoku::search
