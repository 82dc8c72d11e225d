#pragma once

#include "core/filter/filter.hpp"
#include "core/filter/variant/checks.hpp"

namespace sudoku::filter {

// The filter that stands in for `ac3`, `singles` or `gac` on a variant, and with trials for `sac`.
std::unique_ptr<Filter> start_variant_filter(const Domains& start, Reasoning reasoning, bool with_trials);

std::span<const std::string_view> variant_pseudocode(const FilterKind& kind);

// Starts the classic filter of this class, or its counterpart on a variant.
template <class Classic, Reasoning kReasoning, bool kWithTrials = false>
std::unique_ptr<Filter> start_by_rules(const Domains& start) {
  if (start.rules.classic()) return std::make_unique<Classic>(start);
  return start_variant_filter(start, kReasoning, kWithTrials);
}

}  // namespace sudoku::filter
