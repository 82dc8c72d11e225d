#pragma once

#include "core/filter/revision.hpp"
#include "core/grid/hall_sets.hpp"

// The rules say which values must go. They know nothing of queues or of words. Each reads `network.domains()`
// and calls `network.remove(deduction)`, after which `network.failed()` tells whether a domain is empty.
namespace sudoku::filter {

// A Removal without its words: values that a cell cannot take, and why.
struct Deduction {
  int cell;
  ValueSet values;
  CauseKind cause;
  ValueSet cause_values;
  int unit = -1;                   // -1 for a trial; for a peer, -1 means the first unit the cells share
  int cause_cell = -1;             // the peer, or the cell that a trial emptied
  std::uint32_t cause_places = 0;  // a Hall set: bit p is the p-th cell of the unit
};

// The paper's Algorithm 6, Revise3, on the constraint cell ≠ other. A value is supported by any different
// value of the other cell, so it lacks support only if it is that cell's last. Returns whether a value went.
template <class Network>
bool revise_arc(Network& network, int cell, int other, int unit = -1) {
  const Domains& domains = network.domains();
  const ValueSet unsupported = is_single(domains[other]) ? domains[cell] & domains[other] : 0;
  if (unsupported != 0) network.remove({cell, unsupported, CauseKind::kPeer, unsupported, unit, other});
  return unsupported != 0;
}

// Revises the arcs from each cell of a unit to its cells that are decided now. Returns whether a value went.
template <class Network>
bool revise_arcs_within(Network& network, int unit) {
  const auto cells = network.domains().shape->cells_of(unit);
  std::uint32_t decided = 0;
  for (std::size_t place = 0; place < cells.size(); ++place) {
    if (is_single(network.domains()[cells[place]])) decided |= 1U << place;
  }
  bool changed = false;
  for (; decided != 0; decided &= decided - 1) {
    const Cell other = cells[std::countr_zero(decided)];
    for (const Cell cell : cells) {
      if (cell != other && !network.failed()) changed |= revise_arc(network, cell, other, unit);
    }
  }
  return changed;
}

// The naked single: a cell with one value left takes that value from all its peers.
template <class Network>
void apply_naked_single(Network& network, int cell) {
  const Domains& domains = network.domains();
  const ValueSet value = domains[cell];
  const auto peers = domains.shape->peers_of(cell);
  // Which peers hold the value is unpredictable, so they are first gathered without a branch, a bit for each.
  std::uint64_t holders = 0;
  for (std::size_t index = peers.size(); index-- > 0;) {
    holders = 2 * holders + ((domains[peers[index]] & value) != 0 ? 1 : 0);
  }
  for (; holders != 0 && !network.failed(); holders &= holders - 1) {
    network.remove({peers[std::countr_zero(holders)], value, CauseKind::kPeer, value, -1, cell});
  }
}

// If k cells of a unit have only k values between them, they use those up, and no other cell can have one.
template <class Network>
void apply_hall_sets(Network& network, int unit) {
  const Domains& domains = network.domains();
  const auto cells = domains.shape->cells_of(unit);
  for (const HallSet& set : HallSets(domains.sets.data(), domains.shape->cells_of(unit))) {
    for (std::uint32_t others = set.others; others != 0; others &= others - 1) {
      const Cell cell = cells[std::countr_zero(others)];
      const ValueSet lost = domains[cell] & set.values;
      if (lost != 0) network.remove({cell, lost, CauseKind::kHallSet, set.values, unit, -1, set.places});
    }
  }
}

// The hidden single: a value with one place left in a unit goes there. Returns whether a value went.
template <class Network>
bool apply_hidden_singles(Network& network, int unit) {
  const Domains& domains = network.domains();
  ValueSet once = 0;
  ValueSet twice = 0;
  ValueSet placed = 0;
  for (const Cell cell : domains.shape->cells_of(unit)) {
    const ValueSet values = domains[cell];
    twice |= once & values;
    once |= values;
    placed |= (values & (values - 1)) == 0 ? values : 0;
  }
  if (once != domains.shape->all_values()) {
    // A value has no place, so the unit has more cells than values. Matching them finds a cell that is left
    // without a value, and empties it, which is how a filter reports a dead end.
    apply_hall_sets(network, unit);
    return true;
  }
  const ValueSet hidden = once & ~twice & ~placed;
  if (hidden == 0) return false;
  for (const Cell cell : domains.shape->cells_of(unit)) {
    if ((domains[cell] & hidden) == 0) continue;
    const ValueSet kept = set_of(lowest(domains[cell] & hidden));
    network.remove({cell, domains[cell] & ~kept, CauseKind::kHiddenSingle, kept, unit});
  }
  return true;
}

}  // namespace sudoku::filter
