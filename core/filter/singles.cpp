#include "core/filter/singles.hpp"

#include "core/filter/hall_sets.hpp"
#include "core/filter/sentences.hpp"

namespace sudoku::filter {

Singles::Singles(const Domains& start) : Propagation(start) {
  for (int unit = 0; unit < shape().units(); ++unit) {
    units_[last_unit_++] = unit;
    unit_queued_[unit] = true;
  }
  for (int cell = 0; cell < shape().cells(); ++cell) {
    cells_[last_cell_] = cell;
    last_cell_ += is_single(domains_[cell]) ? 1 : 0;
  }
}

std::unique_ptr<Filter> Singles::clone() const { return std::make_unique<Singles>(*this); }

void Singles::revise_next(Revision* told) {
  if (first_cell_ < last_cell_) return clear_from_peers(cells_[first_cell_++], told);
  const int unit = units_[first_unit_++ % kRing];
  unit_queued_[unit] = false;
  if (told) tell::unit(*told, kHiddenSingleLine, shape(), unit);
  revise_unit(unit, told);
}

void Singles::revise_out_of_turn(int unit, Revision* told) {
  tell::unit(*told, kPeersLine, shape(), unit);
  revise_arcs_within(unit, told);
  if (!failed()) revise_unit(unit, told);
}

void Singles::revise_unit(int unit, Revision* told) { place_hidden_singles(unit, told); }

void Singles::clear_from_peers(int cell, Revision* told) {
  if (told) tell::decided_cell(*told, kPeersLine, domains_, cell);
  const ValueSet value = domains_[cell];
  const auto peers = shape().peers_of(cell);
  // Which peers hold the value is unpredictable, so find them without branching.
  std::uint64_t holders = 0;
  for (std::size_t index = peers.size(); index-- > 0;) {
    holders = 2 * holders + ((domains_[peers[index]] & value) != 0 ? 1 : 0);
  }
  for (; holders != 0 && !failed(); holders &= holders - 1) {
    const Cell peer = peers[std::countr_zero(holders)];
    if (told) tell::taken_by_peer(*told, shape(), peer, value, cell);
    remove(peer, value);
  }
}

bool Singles::place_hidden_singles(int unit, Revision* told) {
  ValueSet once = 0;
  ValueSet twice = 0;
  ValueSet placed = 0;
  for (const Cell cell : shape().cells_of(unit)) {
    const ValueSet values = domains_[cell];
    twice |= once & values;
    once |= values;
    placed |= (values & (values - 1)) == 0 ? values : 0;
  }
  if (once != shape().all_values()) {
    // A value has no place, so the cells outnumber the values: find one that is left without.
    remove_hall_sets(unit, told);
    return true;
  }
  const ValueSet hidden = once & ~twice & ~placed;
  if (hidden == 0) return false;
  for (const Cell cell : shape().cells_of(unit)) {
    const ValueSet only_here = domains_[cell] & hidden;
    if (only_here == 0) continue;
    const ValueSet kept = set_of(lowest(only_here));
    if (told) tell::hidden_single(*told, shape(), cell, domains_[cell] & ~kept, kept, unit);
    assume(cell, kept);
  }
  return true;
}

void Singles::remove_hall_sets(int unit, Revision* told) {
  const auto cells = shape().cells_of(unit);
  for (const HallSet& set : HallSets(domains_, unit)) {
    for (std::uint32_t outside = set.victims; outside != 0; outside &= outside - 1) {
      const Cell cell = cells[std::countr_zero(outside)];
      const ValueSet lost = domains_[cell] & set.values;
      if (lost == 0) continue;
      if (told) tell::hall_set(*told, shape(), cell, lost, set.values, set.places, unit);
      remove(cell, lost);
    }
  }
}

void Singles::requeue(int cell) {
  cells_[last_cell_] = cell;
  last_cell_ += is_single(domains_[cell]) ? 1 : 0;
  for (const std::uint8_t unit : shape().units_of(cell)) {
    if (unit_queued_[unit]) continue;
    unit_queued_[unit] = true;
    units_[last_unit_++ % kRing] = unit;
  }
}

void Singles::list_queue(Labels& labels) const {
  for (int index = first_cell_; index < last_cell_ && !labels.full(); ++index) {
    labels.list.push_back(tell::decided_label(shape(), cells_[index], domains_[cells_[index]]));
  }
  for (int index = first_unit_; index < last_unit_ && !labels.full(); ++index) {
    labels.list.push_back(shape().unit_name(units_[index % kRing]));
  }
}

constexpr std::array<std::string_view, 8> kSinglesPseudocode{
    "Q ← every decided cell, then every unit",
    "while Q is not empty and every cell has a value",
    "  if Q holds a cell, take it",
    "    remove its value from its peers",
    "  else take a unit",
    "    for each value with one place in the unit",
    "      remove the other values of that cell",
    "  add to Q the cells just decided and the units that changed",
};

const FilterKind kSinglesFilter{
    .name = "singles",
    .title = "Naked and hidden singles",
    .summary =
        "What AC-3 does, and also: a value with only one place left in a row, column or box goes there.",
    .citation = "The two basic rules of solving by hand",
    .pseudocode = kSinglesPseudocode,
    .start = start_as<Singles>,
};

}  // namespace sudoku::filter
