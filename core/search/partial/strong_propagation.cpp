#include "core/search/partial/strong_propagation.hpp"

#include "core/grid/hall_sets.hpp"

namespace sudoku::search {

// Goes round the units until none of them has anything to strike.
void StrongPropagation::propagate() {
  for (int unit = 0, idle = 0; idle < shape_.units(); unit = unit + 1 < shape_.units() ? unit + 1 : 0) {
    idle = strike_in_unit(unit) ? 0 : idle + 1;
    board_.propagate();
  }
}

// This and the next two return whether they struck any candidate.
bool StrongPropagation::strike_in_unit(int unit) {
  ValueSet sum = 0;
  ValueSet values = 0;
  int open_cells = 0;
  for (const Cell cell : shape_.cells_of(unit)) {
    sum += at(cell);
    values |= at(cell);
    open_cells += at(cell) != 0 ? 1 : 0;
  }
  if (std::exchange(seen_sums_[unit], sum) == sum) return false;
  bool has_struck = strike_hall_sets(unit, open_cells, values);
  for_each_set_bit(values, [&](int bit) { has_struck |= strike_locked(unit, bit); });
  return has_struck;
}

// A refill goes on past dead ends, so a unit may be impossible to fill. Hall sets would then strike good
// candidates too, so such a unit is left to the singles.
bool StrongPropagation::strike_hall_sets(int unit, int open_cells, ValueSet values) {
  if (size_of(values) != open_cells) return false;
  const std::span<const Cell> cells = shape_.cells_of(unit);
  const HallSets sets(board_.options() + Candidates::kFirstOfCells, cells);
  if (!sets.can_be_filled()) return false;
  bool has_struck = false;
  for (const HallSet& set : sets) {
    for_each_set_bit(set.others, [&](int place) {
      const ValueSet lost = at(cells[place]) & set.values;
      for_each_set_bit(lost, [&](int bit) { board_.strike(cells[place], bit); });
      has_struck |= lost != 0;
    });
  }
  return has_struck;
}

// If all of a value's places in this unit also lie in one other unit, the rest of that unit cannot have it.
bool StrongPropagation::strike_locked(int unit, int bit) {
  const auto places_in = [&](int some_unit) {
    const int kind = (some_unit >= shape_.side()) + (some_unit >= 2 * shape_.side());
    const int index = some_unit - kind * shape_.side();
    return board_.options()[kind * Candidates::kFirstOfColumns + index * Candidates::kStride + bit];
  };
  const std::uint32_t places = places_in(unit);
  if (size_of(places) < 2 || size_of(places) > shape_.box_width()) return false;
  const Cell* const cells = shape_.cells_of(unit).data();
  const int own_kind = unit / shape_.side();
  bool has_struck = false;
  for (int kind = 0; kind < 3; ++kind) {
    const int other = shape_.units_of(cells[std::countr_zero(places)])[kind];
    if (kind == own_kind || shape_.units_of(cells[std::bit_width(places) - 1])[kind] != other) continue;
    bool is_locked = true;
    for_each_set_bit(places, [&](int place) { is_locked &= shape_.units_of(cells[place])[kind] == other; });
    for_each_set_bit(is_locked ? places_in(other) : 0, [&](int place) {
      const Cell cell = shape_.cells_of(other)[place];
      if (shape_.units_of(cell)[own_kind] == unit) return;
      board_.strike(cell, bit);
      has_struck = true;
    });
  }
  return has_struck;
}

}  // namespace sudoku::search
