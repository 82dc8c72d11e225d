#include "core/grid/hall_sets.hpp"

namespace sudoku::inline grid {

HallSets::HallSets(const ValueSet* domains, std::span<const Cell> cells) {
  const int side = static_cast<int>(cells.size());
  ValueSet once = 0;
  ValueSet contested = 0;
  for (int place = 0; place < side; ++place) {
    values_[place] = domains[cells[place]];
    contested |= once & values_[place];
    once |= values_[place];
  }
  // A cell whose values no other cell wants can neither lose one nor take one away.
  std::uint32_t open_places = 0;
  for (int place = 0; place < side; ++place)
    open_places |= ((values_[place] & contested) != 0 ? 1U : 0U) << place;

  for (std::uint32_t left = open_places; left != 0; left &= left - 1) {
    const int place = std::countr_zero(left);
    // If no value can be found for this cell, `visited` ends as values that other cells need between them.
    // They include all of this cell's, so that Hall set empties its domain.
    ValueSet visited = 0;
    if (augment(place, visited)) continue;
    sets_[count_++] = {owners_of(visited), visited, 1U << place};
    can_be_filled_ = false;
    return;
  }
  collect(open_places);
}

// Finds this cell a value of its own, moving other cells along an alternating path if need be.
bool HallSets::augment(int place, ValueSet& visited) {
  if (const ValueSet free = values_[place] & ~matched_; free != 0) {
    owners_[std::countr_zero(free)] = place;
    matched_ |= free & -free;
    return true;
  }
  ValueSet untried = values_[place] & ~visited;
  visited |= untried;
  for (; untried != 0; untried &= untried - 1) {
    const int value = std::countr_zero(untried);
    if (!augment(owners_[value], visited)) continue;
    owners_[value] = place;
    return true;
  }
  return false;
}

std::uint32_t HallSets::owners_of(ValueSet values) const {
  std::uint32_t places = 0;
  for (; values != 0; values &= values - 1) places |= 1U << owners_[std::countr_zero(values)];
  return places;
}

// Think of a graph in which a value leads to the other values of the cell matched to it. The cells matched to
// all the values that can be reached from one value have no values but those. So they are the smallest Hall
// set that holds that value. Values that reach each other, a strongly connected component, have the same set,
// which is listed only once.
void HallSets::collect(std::uint32_t open_places) {
  for (ValueSet left = matched_; left != 0;) {
    const ValueSet start = left & -left;
    ValueSet reached = start;
    for (ValueSet done = 0; reached != done && reached != matched_;) {
      const ValueSet next = reached & ~done;
      done |= next & -next;
      reached |= values_[owners_[std::countr_zero(next)]];
    }
    ValueSet component = start;
    for (ValueSet before = 0; component != before && component != reached;) {
      before = component;
      for (ValueSet others = reached & ~component; others != 0; others &= others - 1) {
        const bool leads_back = (values_[owners_[std::countr_zero(others)]] & component) != 0;
        component |= leads_back ? others & -others : 0;
      }
    }
    left &= ~component;
    if (reached == matched_) continue;

    const std::uint32_t places = owners_of(reached);
    int index = count_++;
    for (; index > 0 && size_of(sets_[index - 1].values) > size_of(reached); --index)
      sets_[index] = sets_[index - 1];
    sets_[index] = {places, reached, open_places & ~places};
  }
}

}  // namespace sudoku::inline grid
