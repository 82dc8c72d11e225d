#include "core/filter/gac.hpp"

namespace sudoku::filter {

std::unique_ptr<Filter> Gac::clone() const { return std::make_unique<Gac>(*this); }

void Gac::revise_unit(int unit, Revision* told) {
  constexpr int kHallSetLine = 9;
  if (place_hidden_singles(unit, told)) return;
  if (told && told->removals.empty()) told->line = kHallSetLine;
  remove_hall_sets(unit, told);
}

const FilterKind kGacFilter{
    .name = "gac",
    .title = "All-different (GAC)",
    .summary =
        "Looks at a whole row, column or box at a time, and keeps only the values that some way of "
        "filling it uses.",
    .citation = "Régin (1994), \"A Filtering Algorithm for Constraints of Difference in CSPs\"",
    .pseudocode = std::span(kGacAndSacPseudocode).first<11>(),
    .start = start_as<Gac>,
};

}  // namespace sudoku::filter
