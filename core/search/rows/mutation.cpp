#include "core/search/rows/mutation.hpp"

#include "core/search/rows/two_draws.hpp"

namespace sudoku::search {
namespace {

// As Random::bit_of, with no branch to mispredict in the usual case of few positions.
int any_position(Positions positions, Random& random) {
  const int skipped = random.below(__builtin_popcount(positions));
  for (int step = 0; step < 3; ++step) positions &= positions - (step < skipped ? 1 : 0);
  for (int step = 3; step < skipped; ++step) positions &= positions - 1;
  return __builtin_ctz(positions);
}

// `path` is the positions that the moving value has visited. The egg is not yet changed.
template <int kVectors>
[[gnu::cold, gnu::noinline]] void log_mutation(RowLog log, const PackedEgg& egg, const RowDomains& domains,
                                               int row, std::span<const std::uint8_t> path, bool chains) {
  RowWork& work = log->emplace_back();
  work.row = row;
  for (std::size_t step = 1; step < path.size(); ++step) work.swaps.push_back({path[step - 1], path[step]});
  Positions partners = domains.donors(row, egg.row<kVectors>(row), path[0]);
  if (!chains) partners &= domains.places_for(row, egg.values_of(row)[path[0]]);
  Positions forbidden = domains.open_in(row) & ~partners & ~(Positions{1} << path[0]);
  for (; forbidden != 0; forbidden &= forbidden - 1) work.forbidden.push_back(__builtin_ctz(forbidden));
}

// Moves the value at `start` away, in exchange for `wanted`, or for any value that fits if that is blank.
template <int kVectors>
bool try_chain(PackedEgg& egg, const RowDomains& domains, Place start, Value wanted, int longest_chain,
               Random& random, RowLog log) {
  const int row = start.row;
  Row<kVectors> values = egg.row<kVectors>(row);
  const simd::Bytes moving = values.spread(start.position);
  const Positions homes = domains.places_for(row, moving[0]);
  std::array<std::uint8_t, kMaxSide> path;
  int at = path[0] = start.position;
  Positions unvisited = ~(Positions{1} << at);
  for (int swaps = 1; swaps <= longest_chain; ++swaps) {
    const Positions allowed = swaps == longest_chain ? unvisited & homes : unvisited;
    if (swaps == 1 && wanted != kBlank) {
      at = values.position_of(all_lanes(wanted));
      if ((allowed >> at & 1) == 0) return false;
    } else {
      const Positions partners = domains.donors(row, values, at) & allowed;
      if (partners == 0) return false;
      at = any_position(partners, random);
    }
    values.exchange(moving, values.spread(at));
    path[swaps] = at;
    unvisited ^= Positions{1} << at;
    if ((homes >> at & 1) == 0) continue;
    if (log != nullptr) {
      log_mutation<kVectors>(log, egg, domains, row, std::span(path).first(swaps + 1), longest_chain > 1);
    }
    egg.set_row(row, values);
    return true;
  }
  return false;
}

template <int kVectors>
void mutate_row(PackedEgg& egg, const RowDomains& domains, const Mutation& mutation, Random& random,
                RowLog log) {
  const std::span<const Place> open = domains.open_cells();
  for (int attempt = 0; attempt < Mutation::kAttempts && !open.empty(); ++attempt) {
    Place start{};
    Value wanted = kBlank;
    const TwoDraws draws(random);
    if (mutation.aims.empty()) {
      start = open[draws.first_below(open.size())];
    } else {
      const Gap& gap = mutation.aims[draws.first_below(mutation.aims.size())];
      start = gap.takers[draws.second_below(gap.taker_count)];
      wanted = gap.value;
    }
    if (try_chain<kVectors>(egg, domains, start, wanted, mutation.longest_chain, random, log)) return;
  }
}

}  // namespace

void feasible_mutation(PackedEgg& egg, const RowDomains& domains, const Mutation& mutation, Random& random,
                       RowLog log) {
  if (egg.wide()) return mutate_row<2>(egg, domains, mutation, random, log);
  mutate_row<1>(egg, domains, mutation, random, log);
}

}  // namespace sudoku::search
