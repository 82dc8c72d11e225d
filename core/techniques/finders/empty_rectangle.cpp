// The empty rectangle. A value's places in a box all lie on a cross of one row and one column, so the box
// holds the value on one arm or the other. A line outside the box has two places for it, the near one in line
// with the first arm. If the near one holds the value, the box holds it on the second arm; if not, the far
// one holds it. So the cell in line with both the second arm and the far place cannot have it.
#include "core/techniques/finders/finders.hpp"

namespace sudoku::techniques {
namespace {

// The arms are the two lines of the cross.
void offer_empty_rectangles(const Survey& position, int value, int box, int first_arm, int second_arm,
                            Findings& findings) {
  const Shape& shape = position.shape();
  const int along = kind_of(shape, first_arm);
  const int across = 1 - along;
  for (const int place : Bits(position.places(first_arm, value))) {
    const int near = shape.cells_of(first_arm)[place];
    const int line = shape.units_of(near)[across];
    const Places others = position.places(line, value) & ~bit(place_in(shape, near, across));
    if (lies_in(shape, near, box) || !is_single(others)) continue;
    const int far = first_cell(shape, line, others);
    const int target = first_cell(shape, second_arm, others);
    if (lies_in(shape, target, box) || !position.has(target, value)) continue;
    Step* step = findings.offer({findings.rating(), size_of(position.places(box, value))}, {{target, value}});
    if (step == nullptr) continue;
    const Places on_first_arm = overlap(shape, box, first_arm);
    const Candidates lost = position.candidates_in(box, on_first_arm, set_of(value));
    const Candidates left = position.candidates_in(box, ~on_first_arm, set_of(value));
    step->cells = cells_at(shape, box, position.places(box, value));
    step->cells.push_back(near);
    step->cells.push_back(far);
    step->units = {box, line};
    step->cover_units = {first_arm, second_arm};
    step->first_colour = left;
    step->first_colour.push_back({near, value});
    step->second_colour = lost;
    step->second_colour.push_back({far, value});
    add_link(*step, {far, value}, {near, value}, true);
    step->links.push_back({{{near, value}}, lost, false});
    step->links.push_back({lost, left, true});
    look_at(*step, shape, "Look at where %0 can go in %1.", {the_value(value), the_units(step->units)});
    step->sentence =
        say(shape,
            "In %1, the %0 can go only in %2 or %3. In %4 it can go only in %5 or %6. If %5 is %0, that "
            "takes the %0 of %2, so %1 has its %0 in %3. If not, %6 is %0. Either way %7 cannot be, "
            "so remove %0 from it.",
            {the_value(value), the_unit(box), the_unit(first_arm), the_unit(second_arm), the_unit(line),
             the_cell(near), the_cell(far), the_cell(target)});
  }
}

}  // namespace

void find_empty_rectangles(const Survey& position, int part, Findings& findings) {
  const Shape& shape = position.shape();
  const int value = part + 1;
  for (int box = kBox * shape.side(); box < shape.units(); ++box) {
    const Places places = position.places(box, value);
    if (size_of(places) < 2 || size_of(places) >= shape.box_height() + shape.box_width()) continue;
    const Places top_row = bit(shape.box_width()) - 1;
    const Places left_column = overlap(shape, box, shape.units_of(shape.cells_of(box)[0])[kColumn]);
    // Try each cell of the box as the centre of the cross. Every place must lie on an arm, and neither arm
    // may hold them all.
    for (int centre = 0; centre < shape.side(); ++centre) {
      const int offset = centre % shape.box_width();
      const Places off_row = places & ~(top_row << (centre - offset));
      const Places off_column = places & ~(left_column << offset);
      if (off_row == 0 || off_column == 0 || (off_row & off_column) != 0) continue;
      const auto& lines = shape.units_of(shape.cells_of(box)[centre]);
      offer_empty_rectangles(position, value, box, lines[kRow], lines[kColumn], findings);
      offer_empty_rectangles(position, value, box, lines[kColumn], lines[kRow], findings);
    }
  }
}

}  // namespace sudoku::techniques
