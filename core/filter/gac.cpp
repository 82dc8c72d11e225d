#include "core/filter/gac.hpp"
#include "core/filter/variant/variant_filter.hpp"

namespace sudoku::filter {

int Gac::revise_unit(int unit) {
  constexpr int kHallSetLine = 9;
  if (apply_hidden_singles<Singles>(*this, unit)) return kHiddenSingleLine;
  apply_hall_sets<Singles>(*this, unit);
  return kHallSetLine;
}

void Gac::assume(const Gac& source, int cell, ValueSet value) {
  *this = source;
  log_ = nullptr;
  domains_[cell] = value;
  queue_.add_after_change(domains_, cell);
  Singles::advance(INT64_MAX);
}

const FilterKind kGacFilter{
    .name = "gac",
    .title = "All-different (GAC)",
    .summary =
        "Looks at a whole row, column or box at a time, and keeps only the values that some way of "
        "filling it uses.",
    .citation = "Régin (1994), \"A Filtering Algorithm for Constraints of Difference in CSPs\"",
    .pseudocode = std::span(kGacAndSacPseudocode).first<11>(),
    .start = start_by_rules<Gac, Reasoning::kMatchings>,
};

}  // namespace sudoku::filter
