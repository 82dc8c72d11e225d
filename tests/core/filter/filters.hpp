#pragma once

#include <gtest/gtest.h>

#include "core/filter/filter.hpp"
#include "tests/core/random_states.hpp"
#include "tests/core/support.hpp"

namespace sudoku::testing {

using namespace filter;

// All but `techniques`, which has no place in their order of strength, and has tests of its own.
inline std::span<const FilterKind* const> consistency_filters() {
  return filter_kinds().first(filter_kinds().size() - 1);
}

inline std::unique_ptr<Filter> start_filter(std::string_view name, const Domains& domains) {
  for (const FilterKind* kind : filter_kinds()) {
    if (kind->name == name) return kind->start(domains);
  }
  return nullptr;
}

inline std::unique_ptr<Filter> run_filter(std::string_view name, const Domains& domains) {
  auto filter = start_filter(name, domains);
  filter->advance(INT64_MAX);
  return filter;
}

inline Domains paper_domains(int index) { return Domains(grid_of(kPaperPuzzles[index].line)); }

}  // namespace sudoku::testing
