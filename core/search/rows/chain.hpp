#pragma once

#include "core/search/rows/mutation.hpp"
#include "core/search/two_draws.hpp"

// The addition `chain`, which is not in the paper. Feasible swaps cannot reach every permutation that a row's
// domains allow: with domains {1,2} {2,3} {3,1}, no such swap leads from 1 2 3 to 2 3 1. So the value that
// leaves the first cell may land where it is not allowed. It is then swapped on, never to a cell that it has
// visited, until it rests within a domain. Local search calls such a move an ejection chain.
namespace sudoku::search {

// A value that some column or box lacks, and the cells of that unit whose domains allow it.
struct MissingValue {
  const Place* places;
  std::uint8_t place_count;
  Value value;
};
using Targets = std::span<const MissingValue>;

// Moves the value at `start` away, in exchange for `wanted`, or for any value that fits if that is blank.
// Returns false, and changes nothing, if the moving value finds no cell that allows it.
template <int kVectors>
bool try_chain(PackedEgg& egg, const RowDomains& domains, Place start, Value wanted, int longest_chain,
               Random& random, RowLog log) {
  const int row = start.row;
  Row<kVectors> values = egg.row<kVectors>(row);
  const simd::Bytes moving = values.spread(start.position);
  const Positions allowing = domains.places_for(row, moving[0]);
  std::array<std::uint8_t, kMaxSide> path;
  int at = path[0] = start.position;
  Positions unvisited = ~(Positions{1} << at);
  for (int swaps = 1; swaps <= longest_chain; ++swaps) {
    const Positions allowed = swaps == longest_chain ? unvisited & allowing : unvisited;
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
    if ((allowing >> at & 1) == 0) continue;
    if (log != nullptr) {
      const Positions donors = domains.donors(row, egg.row<kVectors>(row), start.position);
      log_swaps(log, domains, row, {path.data(), swaps + 1U}, longest_chain > 1 ? donors : donors & allowing);
    }
    egg.set_row(row, values);
    return true;
  }
  return false;
}

// A mutation of at most `longest_chain` swaps in one row. If there are `targets`, each with at least one
// place, the first swap brings one of those values to one of its places.
template <int kVectors>
void chain_mutation(PackedEgg& egg, const RowDomains& domains, int longest_chain, Targets targets,
                    Random& random, RowLog log) {
  const std::span<const Place> open = domains.open_cells();
  for (int attempt = 0; attempt < kMutationAttempts && !open.empty(); ++attempt) {
    Place start{};
    Value wanted = kBlank;
    const TwoDraws draws(random);
    if (targets.empty()) {
      start = open[draws.first_below(open.size())];
    } else {
      const MissingValue& target = targets[draws.first_below(targets.size())];
      start = target.places[draws.second_below(target.place_count)];
      wanted = target.value;
    }
    if (try_chain<kVectors>(egg, domains, start, wanted, longest_chain, random, log)) return;
  }
}

}  // namespace sudoku::search
