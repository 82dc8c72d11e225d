// The bivalue universal grave (BUG): every open cell has two candidates, and every value has two places in
// each unit that lacks it. Given one solution of such a position, taking the other candidate in every cell
// gives a second. So if a position with one solution would be a BUG without one candidate, that candidate
// is true.
//
// Both solutions would use only candidates that are still there, so it does not matter whether the proof of
// uniqueness rested on pencil marks.
#include "core/techniques/finders/finders.hpp"

namespace sudoku::techniques {
namespace {

bool is_grave_without(const Survey& position, Candidate extra) {
  const Shape& shape = position.shape();
  for (int unit = 0; unit < shape.units(); ++unit) {
    for (const int value : values_in(position.missing(unit))) {
      const bool counts_extra = value == extra.value && lies_in(shape, extra.cell, unit);
      if (size_of(position.places(unit, value)) != (counts_extra ? 3 : 2)) return false;
    }
  }
  return true;
}

}  // namespace

void find_bug(const Survey& position, int /*part*/, Findings& findings) {
  const Shape& shape = position.shape();
  int odd_cell = -1;
  for (int cell = 0; cell < shape.cells(); ++cell) {
    const int count = size_of(position.candidates(cell));
    if (count == 0 || count == 2) continue;
    if (count != 3 || odd_cell >= 0) return;
    odd_cell = cell;
  }
  if (odd_cell < 0) return;
  for (const int value : values_in(position.candidates(odd_cell))) {
    const Candidate extra{odd_cell, value};
    if (!is_grave_without(position, extra)) continue;
    const Candidates others = position.candidates_in({&odd_cell, 1}, ~set_of(value));
    Step* step = findings.offer({findings.rating()}, others, {extra});
    if (step == nullptr) continue;
    step->cells = {odd_cell};
    step->units.assign(shape.units_of(odd_cell).begin(), shape.units_of(odd_cell).end());
    step->fins = {extra};
    for (const int unit : step->units) {
      const Places elsewhere = ~bit(place_in(shape, odd_cell, kind_of(shape, unit)));
      for (const Candidate& rival : position.candidates_in(unit, elsewhere, set_of(value))) {
        // A cell of the box that shares a line with the odd cell was already added for that line.
        const bool drawn = unit == step->units[kBox] && shared_unit(shape, odd_cell, rival.cell) != unit;
        if (!drawn) step->first_colour.push_back(rival);
      }
    }
    step->where = "Look at how many candidates each empty cell has.";
    step->sentence =
        say(shape,
            "Without the %1 in %0, every empty cell would have two candidates, and every missing value "
            "two places in each row, column and box. Such a grid has no solution or more than one, "
            "since each cell could switch to its other candidate. The puzzle has just one, so %0 is %1.",
            {the_cell(odd_cell), the_value(value)});
  }
}

}  // namespace sudoku::techniques
