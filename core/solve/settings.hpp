#pragma once

#include "core/grid/puzzle.hpp"
#include "core/solve/catalogue.hpp"
#include "core/solve/limits.hpp"
#include "core/solve/options.hpp"

namespace sudoku::solve {

// A run's Options, checked, and with every default filled in.
struct Settings {
  const search::Method* method;
  const filter::FilterKind* filter;
  std::uint32_t seed;
  search::Arguments arguments;
  std::int64_t max_iterations;
  std::int64_t max_evaluations;
  double time_limit;  // may be infinite

  Limits limits() const { return {max_iterations, max_evaluations}; }
};

// The error names the setting and its allowed range.
Result<Settings> resolve(const Options& options, const Shape& shape, Methods scripts = {});
// The same for one puzzle. A method, a filter or a parameter that cannot take its rules says so by name.
Result<Settings> resolve(const Options& options, const Puzzle& puzzle, Methods scripts = {});
std::optional<Error> check_rules(const filter::FilterKind& kind, const Rules& rules);
// Checks options as `resolve` does, and spells them in one way, so that equal runs have equal options:
// with the filter and the seed, and with only those parameters that differ from their defaults.
Result<Options> normalise(Options options, const Puzzle& puzzle, Methods scripts = {});

std::optional<Error> check_range(std::string_view name, double value, Range range);

}  // namespace sudoku::solve
