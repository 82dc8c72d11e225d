#include "core/filter/singles.hpp"
#include "core/filter/variant/variant_filter.hpp"

namespace sudoku::filter {

void Singles::advance(std::int64_t revisions) {
  for (; revisions > 0 && !failed() && queue_.size() > 0; --revisions, ++revisions_)
    Singles::revise(queue_.take());
}

int Singles::revise(const Entry& entry) {
  if (entry.kind == Entry::kUnit) return revise_unit(entry.unit);
  apply_naked_single(*this, entry.cell);
  return kPeersLine;
}

int Singles::revise_unit(int unit) {
  apply_hidden_singles(*this, unit);
  return kHiddenSingleLine;
}

// When the user picks a unit, its decided cells may still be waiting in the queue. So their values are
// removed from the rest of the unit before it is revised.
[[gnu::cold]] int Singles::revise_out_of_turn(int unit) {
  const bool changed = revise_arcs_within(*this, unit);
  const int line = failed() ? kPeersLine : revise_unit(unit);
  return changed || line == kHiddenSingleLine ? kPeersLine : line;
}

constexpr std::array<std::string_view, 8> kSinglesPseudocode{
    "Q ← every decided cell, then every unit",
    "while Q is not empty and every cell has a value",
    "  if Q holds a cell, take it",
    "    remove its value from its peers",
    "  else take a unit",
    "    for each value with one place in the unit",
    "      remove the other values of that cell",
    "  add to Q the cells just decided and the units that changed",
};

const FilterKind kSinglesFilter{
    .name = "singles",
    .title = "Naked and hidden singles",
    .summary =
        "What AC-3 does, and also: a value with only one place left in a row, column or box goes there.",
    .citation = "The two basic rules of solving by hand",
    .pseudocode = kSinglesPseudocode,
    .start = start_by_rules<Singles, Reasoning::kHiddenSingles>,
};

}  // namespace sudoku::filter
