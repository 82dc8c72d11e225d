// Singles: the three ways to see that a cell can hold only one value.
#include "core/techniques/finders/finders.hpp"
#include "core/techniques/ladder.hpp"

namespace sudoku::techniques {
namespace {

constexpr Tenths kHiddenSingleInLine = 15;

void draw_single(const Shape& shape, int unit, Step& step) {
  look_at(step, shape, "Look at %0.", {the_unit(unit)});
  step.cells = {step.placements[0].cell};
  step.units = {unit};
  step.first_colour = step.placements;
}

// Sudoku Explainer supposes a player without pencil marks, who finds a direct step (one that uncovers a
// hidden single) more easily than a naked single. Our hint is still the naked single. To keep the ratings
// equal to Explainer's, it gets the rating of an easier direct step, if there is one.
Tenths rate_naked_single(const Survey& position, Tenths plain_rating) {
  Findings direct(false, false);
  for (const Rung& rung : ladder()) {
    if (rung.grade != Grade::kDirect || rung.rating > plain_rating) continue;
    direct.expect(*rung.technique, rung.rating);
    const int parts = count_parts(position, rung.parts);
    for (int part = 0; part < parts && direct.steps().empty(); ++part) rung.find(position, part, direct);
    if (!direct.steps().empty()) return rung.rating;
  }
  return plain_rating;
}

}  // namespace

// A unit holds every value once, so its last open cell takes its last missing value.
void find_full_houses(const Survey& position, int /*part*/, Findings& findings) {
  const Shape& shape = position.shape();
  for (int unit = 0; unit < shape.units(); ++unit) {
    if (!is_single(position.missing(unit)) || !findings.wants({findings.rating()})) continue;
    const int value = lowest(position.missing(unit));
    const int cell = first_cell(shape, unit, position.places(unit, value));
    if (Step* step = findings.offer({findings.rating()}, {}, {{cell, value}})) {
      draw_single(shape, unit, *step);
      step->sentence = say(shape, "%0 is the last empty cell of %1, which lacks only %2. So %0 is %2.",
                           {the_cell(cell), the_unit(unit), the_value(value)});
    }
  }
}

// A unit must hold every value somewhere, so a value with one place left goes there.
// That is easier to see in a box than in a line, and in a unit with few open cells.
void find_hidden_singles(const Survey& position, int /*part*/, Findings& findings) {
  const Shape& shape = position.shape();
  for (int unit = shape.units() - 1; unit >= 0; --unit) {
    const Effort effort{kind_of(shape, unit) == kBox ? findings.rating() : kHiddenSingleInLine,
                        size_of(position.missing(unit))};
    for (const int value : values_in(position.missing(unit))) {
      if (!is_single(position.places(unit, value)) || !findings.wants(effort)) continue;
      const int cell = first_cell(shape, unit, position.places(unit, value));
      if (Step* step = findings.offer(effort, {}, {{cell, value}})) {
        draw_single(shape, unit, *step);
        step->sentence = say(
            shape, "There must be one %2 in %1, and it is ruled out of every cell there but %0. So %0 is %2.",
            {the_cell(cell), the_unit(unit), the_value(value)});
      }
    }
  }
}

// A cell must hold some value, so a cell with one candidate left takes it.
void find_naked_singles(const Survey& position, int /*part*/, Findings& findings) {
  const Shape& shape = position.shape();
  Tenths rating = 0;
  for (int cell = 0; cell < shape.cells(); ++cell) {
    if (!is_single(position.candidates(cell))) continue;
    if (rating == 0) rating = rate_naked_single(position, findings.rating());
    const int value = lowest(position.candidates(cell));
    if (Step* step = findings.offer({rating}, {}, {{cell, value}})) {
      draw_single(shape, box_unit(shape, cell), *step);
      step->sentence = say(shape, "Every value but %1 is ruled out of %0. So %0 is %1.",
                           {the_cell(cell), the_value(value)});
    }
  }
}

}  // namespace sudoku::techniques
