// Naked and hidden pairs, triples and quads: some cells of a unit and as many values belong to each other.
#include "core/techniques/finders/finders.hpp"
#include "core/techniques/patterns/selections.hpp"

namespace sudoku::techniques {
namespace {

void draw_subset(const Survey& position, int unit, Places places, ValueSet values, Step& step) {
  step.cells = cells_at(position.shape(), unit, places);
  step.units = {unit};
  step.first_colour = position.candidates_in(step.cells, values);
  look_at(step, position.shape(), "Look at the candidates in %0.", {the_unit(unit)});
}

// If N cells of a unit have only N candidates between them, they use them all up, and no other cell of the
// unit can have one. Cells that share both a line and a box clear both.
void find_naked_subsets(const Survey& position, int unit, int size, Findings& findings) {
  const Shape& shape = position.shape();
  if (size_of(position.missing(unit)) < size || !findings.wants({findings.rating()})) return;
  for (const auto [places, values] : select(cell_options(position, unit), size, size)) {
    std::vector<int> cleared;
    Candidates removals = position.candidates_in(unit, ~places, values);
    if (!removals.empty()) cleared.push_back(unit);
    for (const int other : shape.units_of(first_cell(shape, unit, places))) {
      if (other == unit || (places & ~overlap(shape, unit, other)) != 0) continue;
      const Candidates more = position.candidates_in(other, ~overlap(shape, other, unit), values);
      if (!more.empty()) cleared.push_back(other);
      append(removals, more);
    }
    Step* step = findings.offer({findings.rating()}, removals);
    if (step == nullptr) continue;
    draw_subset(position, unit, places, values, *step);
    step->units = cleared;
    step->sentence = say(shape,
                         "%0 can hold only %1. These %2 cells need %2 different values, so they use them all "
                         "up, and no other cell of |3 can have one. Remove %4.",
                         {the_cells(step->cells), the_values(values), the_count(size), the_units(cleared),
                          the_removals(*step)});
  }
}

// If N values have only N places in a unit between them, they fill those cells, and leave no room for others.
// The subset is direct if that leaves one of the others a single place in the unit.
void find_hidden_subsets(const Survey& position, int unit, int size, bool direct, Findings& findings) {
  const Shape& shape = position.shape();
  if (size_of(position.missing(unit)) <= size || !findings.wants({findings.rating()})) return;
  Options options{};
  for (const int index : Bits(position.missing(unit))) options[index] = position.places(unit, index + 1);
  for (const auto [values, places] : select(options, size, size)) {
    const Candidates removals = position.candidates_in(unit, places, ~values);
    bool uncovers_single = false;
    for (const Candidate& removal : removals)
      uncovers_single |= is_single(options[removal.value - 1] & ~places);
    if (direct && !uncovers_single) continue;
    Step* step = findings.offer({findings.rating()}, removals);
    if (step == nullptr) continue;
    draw_subset(position, unit, places, values, *step);
    step->sentence =
        say(shape,
            "In %3, the values %1 can go only in %0. These %2 need %5 cells, which leaves no room "
            "there for anything else. Remove %4.",
            {the_cells(step->cells), the_values(values), the_count(size), the_unit(unit), the_removals(*step),
             all_of_the(size)});
  }
}

}  // namespace

void find_naked_pairs(const Survey& position, int unit, Findings& findings) {
  find_naked_subsets(position, unit, 2, findings);
}
void find_naked_triples(const Survey& position, int unit, Findings& findings) {
  find_naked_subsets(position, unit, 3, findings);
}
void find_naked_quads(const Survey& position, int unit, Findings& findings) {
  find_naked_subsets(position, unit, 4, findings);
}
void find_hidden_pairs(const Survey& position, int unit, Findings& findings) {
  find_hidden_subsets(position, unit, 2, /*direct=*/false, findings);
}
void find_hidden_triples(const Survey& position, int unit, Findings& findings) {
  find_hidden_subsets(position, unit, 3, /*direct=*/false, findings);
}
void find_hidden_quads(const Survey& position, int unit, Findings& findings) {
  find_hidden_subsets(position, unit, 4, /*direct=*/false, findings);
}
void find_direct_hidden_pairs(const Survey& position, int unit, Findings& findings) {
  find_hidden_subsets(position, unit, 2, /*direct=*/true, findings);
}
void find_direct_hidden_triples(const Survey& position, int unit, Findings& findings) {
  find_hidden_subsets(position, unit, 3, /*direct=*/true, findings);
}

}  // namespace sudoku::techniques
