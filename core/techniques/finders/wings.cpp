// Wings: short arguments that one of two or three cells holds a value, which no cell that sees them all can
// have.
#include "core/techniques/finders/finders.hpp"

namespace sudoku::techniques {
namespace {

// The pivot has x and y, and sees one pincer with just x and z and another with just y and z. Whichever of x
// and y the pivot takes, one pincer is left with z. In an XYZ-Wing the pivot may also take z itself.
void offer_wing(const Survey& position, int pivot, int one, int other, Findings& findings) {
  const Shape& shape = position.shape();
  const int z = lowest(position.candidates(one) & position.candidates(other));
  const int x = lowest(position.candidates(one) & ~set_of(z));
  const int y = lowest(position.candidates(other) & ~set_of(z));
  const bool pivot_has_z = position.has(pivot, z);
  const std::array cells{one, other, pivot};
  const std::span<const int> holders(cells.data(), pivot_has_z ? 3 : 2);
  Candidates removals;
  append(removals, position.ruled_out_by(holders, z), z);
  Step* step = findings.offer({findings.rating()}, removals);
  if (step == nullptr) return;
  step->cells = {pivot, one, other};
  step->first_colour = position.candidates_in(holders, set_of(z));
  step->second_colour = position.candidates_in(cells, ~set_of(z));
  add_link(*step, {pivot, x}, {one, x}, false);
  add_link(*step, {one, x}, {one, z}, true);
  add_link(*step, {pivot, y}, {other, y}, false);
  add_link(*step, {other, y}, {other, z}, true);
  look_at(*step, shape, "Look at %0, and at the cells with two candidates in its row, column and box.",
          {the_cell(pivot)});
  step->sentence =
      say(shape,
          "%0 is |1. If it is %2, then %3 cannot be, and must be %6. If it is %4, then %5 cannot be, "
          "and must be %6. So |7 is %6, and no cell that shares a row, column or box with each of "
          "them can be. Remove %8.",
          {the_cell(pivot), the_values(position.candidates(pivot)), the_value(x), the_cell(one), the_value(y),
           the_cell(other), the_value(z), the_cells(holders), the_removals(*step)});
}

void find_wings(const Survey& position, int pivot, int pivot_size, Findings& findings) {
  const ValueSet values = position.candidates(pivot);
  if (size_of(values) != pivot_size || !findings.wants({findings.rating()})) return;
  std::vector<int> pincers;
  for (const int peer : position.shape().peers_of(pivot)) {
    const ValueSet pair = position.candidates(peer);
    if (size_of(pair) != 2 || size_of(pair | values) != 3) continue;
    for (const int earlier : pincers) {
      const ValueSet first_pair = position.candidates(earlier);
      if (first_pair != pair && (first_pair | values) == (pair | values)) {
        offer_wing(position, pivot, earlier, peer, findings);
      }
    }
    pincers.push_back(peer);
  }
}

// Two cells have just x and z, and a unit has two places for x, one in sight of each cell. One of those
// places holds x, so the cell that it sees is left with z.
void offer_w_wings(const Survey& position, int one, int other, int x, Findings& findings) {
  const Shape& shape = position.shape();
  const int z = lowest(position.candidates(one) & ~set_of(x));
  Candidates removals;
  append(removals, position.ruled_out_by(std::array{one, other}, z), z);
  for (int unit = 0; unit < shape.units() && !removals.empty(); ++unit) {
    const Places places = position.places(unit, x);
    if (size_of(places) != 2) continue;
    int near = first_cell(shape, unit, places);
    int far = first_cell(shape, unit, places & (places - 1));
    if (!sees(shape, near, one) || !sees(shape, far, other)) std::swap(near, far);
    if (!sees(shape, near, one) || !sees(shape, far, other)) continue;
    Step* step = findings.offer({findings.rating()}, removals);
    if (step == nullptr) return;
    step->cells = {one, near, far, other};
    step->units = {unit};
    step->first_colour = {{one, z}, {other, z}};
    step->second_colour = position.candidates_in(step->cells, set_of(x));
    add_link(*step, {one, z}, {one, x}, true);
    for (int end = 0; end < 3; ++end)
      add_link(*step, {step->cells[end], x}, {step->cells[end + 1], x}, end == 1);
    add_link(*step, {other, x}, {other, z}, true);
    look_at(*step, shape, "Look at %0 and %1.", {the_cell(one), the_cell(other)});
    step->sentence =
        say(shape,
            "%0 and %1 can each be only %2 or %3. In %4, the %2 can go only in %5, which would leave %0 with "
            "%3, or in %6, which would leave %1 with %3. So one of the two is %3, and no cell that shares "
            "a row, column or box with each of them can be. Remove %7.",
            {the_cell(one), the_cell(other), the_value(x), the_value(z), the_unit(unit), the_cell(near),
             the_cell(far), the_removals(*step)});
  }
}

}  // namespace

void find_xy_wings(const Survey& position, int pivot, Findings& findings) {
  find_wings(position, pivot, 2, findings);
}
void find_xyz_wings(const Survey& position, int pivot, Findings& findings) {
  find_wings(position, pivot, 3, findings);
}

void find_w_wings(const Survey& position, int cell, Findings& findings) {
  const ValueSet pair = position.candidates(cell);
  if (size_of(pair) != 2) return;
  for (int other = cell + 1; other < position.shape().cells(); ++other) {
    if (position.candidates(other) != pair || sees(position.shape(), cell, other)) continue;
    for (const int x : values_in(pair)) offer_w_wings(position, cell, other, x, findings);
  }
}

}  // namespace sudoku::techniques
