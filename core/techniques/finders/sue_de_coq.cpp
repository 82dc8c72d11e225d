// Sue de Coq. Take some cells where a line crosses a box (the core), some more cells of the line, and some
// more of the box, such that no value of the core is a candidate in both of those wings. A value of the
// line's wing can then be used once in the core and that wing together, a value of the box's wing likewise,
// and any other value of the core once in the core. If that allows exactly as many uses as there are cells,
// every use is needed, so the rest of the line and the rest of the box lose those values.
#include "core/techniques/finders/finders.hpp"
#include "core/techniques/patterns/selections.hpp"

namespace sudoku::techniques {
namespace {

// The pattern's cells in the line or in the box, as places of that unit.
struct Share {
  int unit;
  Places core;
  Selection wing;
};

// A wing is of use only if it has more cells than it brings new values.
std::vector<Selection> list_wings(const Survey& position, int unit, Places core, ValueSet core_values) {
  const Options options = cell_options(position, unit, ~core);
  std::vector<Selection> wings;
  for (int size = 1; size < largest_set(position.shape()); ++size) {
    for (const Selection& wing : select(options, size, size + size_of(core) - 1)) {
      if (size_of(wing.options & ~core_values) < size) wings.push_back(wing);
    }
  }
  return wings;
}

void offer_sue_de_coq(const Survey& position, ValueSet core_values, Share line, Share box,
                      Findings& findings) {
  const Shape& shape = position.shape();
  const Effort effort{findings.rating(), size_of(line.core | line.wing.items) + size_of(box.wing.items)};
  if (!findings.wants(effort)) return;
  const ValueSet line_values = line.wing.options | (core_values & ~box.wing.options);
  const ValueSet box_values = box.wing.options | (core_values & ~line.wing.options);
  Candidates removals = position.candidates_in(line.unit, ~(line.core | line.wing.items), line_values);
  append(removals, position.candidates_in(box.unit, ~(box.core | box.wing.items), box_values));
  Step* step = findings.offer(effort, removals);
  if (step == nullptr) return;
  const std::vector<int> core = cells_at(shape, line.unit, line.core);
  const std::vector<int> line_wing = cells_at(shape, line.unit, line.wing.items);
  const std::vector<int> box_wing = cells_at(shape, box.unit, box.wing.items);
  for (const auto* cells : {&core, &line_wing, &box_wing}) {
    for (const int cell : *cells) step->cells.push_back(cell);
  }
  step->units = {line.unit, box.unit};
  step->first_colour = position.candidates_in(line.unit, line.core | line.wing.items, line_values);
  step->second_colour = position.candidates_in(box.unit, box.core | box.wing.items, box.wing.options);
  look_at(*step, shape, "Look at the candidates where %0 crosses %1.",
          {the_unit(line.unit), the_unit(box.unit)});
  step->sentence = say(
      shape,
      "Take %0, together with %1 in %2 and %3 in %4. Among these %5 cells, %2 allows only one each of %6, "
      "and %4 only one each of %7. That is just enough to fill them, so every one of those values is used "
      "there. Remove %8.",
      {the_cells(core), the_cells(line_wing), the_unit(line.unit), the_cells(box_wing), the_unit(box.unit),
       the_count(effort.size), the_values(line_values), the_values(box.wing.options), the_removals(*step)});
}

void find_around_core(const Survey& position, int line, int box, Places core, Findings& findings) {
  const Shape& shape = position.shape();
  ValueSet values = 0;
  Places core_in_box = 0;
  for (const int place : Bits(core)) {
    const int cell = shape.cells_of(line)[place];
    if (position.candidates(cell) == 0) return;
    values |= position.candidates(cell);
    core_in_box |= bit(place_in(shape, cell, kBox));
  }
  if (size_of(core) < 2 || size_of(values) < size_of(core) + 2) return;
  const std::vector<Selection> line_wings = list_wings(position, line, core, values);
  if (line_wings.empty()) return;
  const Places crossing = overlap(shape, box, line);
  for (const Selection& box_wing : list_wings(position, box, core_in_box, values)) {
    // A cell of the crossing that is not in the core may belong to either wing, but not to both.
    Places taken = 0;
    for (const int place : Bits(box_wing.items & crossing)) {
      taken |= bit(place_in(shape, shape.cells_of(box)[place], kind_of(shape, line)));
    }
    for (const Selection& line_wing : line_wings) {
      if ((line_wing.items & taken) != 0 || (line_wing.options & box_wing.options & values) != 0) continue;
      const int uses = size_of(line_wing.options | values) + size_of(box_wing.options & ~values);
      if (uses == size_of(core | line_wing.items) + size_of(box_wing.items)) {
        offer_sue_de_coq(position, values, {line, core, line_wing}, {box, core_in_box, box_wing}, findings);
      }
    }
  }
}

}  // namespace

void find_sue_de_coq(const Survey& position, int unit, Findings& findings) {
  const Shape& shape = position.shape();
  if (kind_of(shape, unit) == kBox) return;
  for (Places left = shape.all_values(); left != 0;) {
    const int box = box_unit(shape, first_cell(shape, unit, left));
    const Places crossing = overlap(shape, unit, box);
    for (Places core = crossing; core != 0; core = (core - 1) & crossing) {
      find_around_core(position, unit, box, core, findings);
    }
    left &= ~crossing;
  }
}

}  // namespace sudoku::techniques
