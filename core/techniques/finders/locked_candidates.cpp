// Locked candidates: if all of a value's places in one unit lie in a second unit too, then the first unit's
// copy of the value is also the second's, and no other cell of the second can have it.
// It is called pointing if the first unit is a box, and claiming if it is a line.
#include <algorithm>

#include "core/techniques/finders/finders.hpp"

namespace sudoku::techniques {
namespace {

// Whether the removals leave the value one place in another unit of the same kind as the first.
bool uncovers_single_beside(const Survey& position, int unit, int cover, const Candidates& removals) {
  const Shape& shape = position.shape();
  return std::ranges::any_of(removals, [&](Candidate removal) {
    const int beside = shape.units_of(removal.cell)[kind_of(shape, unit)];
    return is_single(position.places(beside, removal.value) & ~overlap(shape, beside, cover));
  });
}

void offer_locked_value(const Survey& position, int unit, int value, bool direct, Findings& findings) {
  const Shape& shape = position.shape();
  const Places places = position.places(unit, value);
  const Effort effort{findings.rating(), size_of(places)};
  const int widest = shape.has_boxes() ? shape.box_width() : shape.side();
  if (effort.size < 2 || effort.size > widest || !findings.wants(effort)) return;
  const int last = shape.cells_of(unit)[std::bit_width(places) - 1];
  for (const int cover : shape.units_of(first_cell(shape, unit, places))) {
    // The cover is the second unit. It has something to lose only if it has more places for the value than
    // the first.
    if (size_of(position.places(cover, value)) <= effort.size || !lies_in(shape, last, cover)) continue;
    if ((places & ~overlap(shape, unit, cover)) != 0) continue;
    const Candidates removals = position.candidates_in(cover, ~overlap(shape, cover, unit), set_of(value));
    if (direct && !uncovers_single_beside(position, unit, cover, removals)) continue;
    Step* step = findings.offer(effort, removals);
    if (step == nullptr) continue;
    step->cells = cells_at(shape, unit, places);
    step->units = {unit};
    step->cover_units = {cover};
    step->first_colour = position.candidates_in(step->cells, set_of(value));
    look_at(*step, shape, "Look at where %0 can go in %1.", {the_value(value), the_unit(unit)});
    step->sentence =
        say(shape,
            "In %1, the %0 can go only in |2. Whichever it is, that is also the %0 of %3, so no other "
            "cell of %3 can be %0. Remove %4.",
            {the_value(value), the_unit(unit), the_cells(step->cells), the_unit(cover), the_removals(*step)});
  }
}

void find_locked_values(const Survey& position, bool in_boxes, bool direct, Findings& findings) {
  const int first_box = kBox * position.shape().side();
  const int end = in_boxes ? position.shape().units() : first_box;
  for (int unit = in_boxes ? first_box : 0; unit < end; ++unit) {
    for (const int value : values_in(position.missing(unit))) {
      offer_locked_value(position, unit, value, direct, findings);
    }
  }
}

}  // namespace

void find_pointing(const Survey& position, int /*part*/, Findings& findings) {
  find_locked_values(position, /*in_boxes=*/true, /*direct=*/false, findings);
}
void find_claiming(const Survey& position, int /*part*/, Findings& findings) {
  find_locked_values(position, /*in_boxes=*/false, /*direct=*/false, findings);
}
void find_direct_pointing(const Survey& position, int /*part*/, Findings& findings) {
  find_locked_values(position, /*in_boxes=*/true, /*direct=*/true, findings);
}
void find_direct_claiming(const Survey& position, int /*part*/, Findings& findings) {
  find_locked_values(position, /*in_boxes=*/false, /*direct=*/true, findings);
}

}  // namespace sudoku::techniques
