#pragma once

#include <algorithm>

#include "core/search/method.hpp"

namespace sudoku::search {

// A parameter's value, or `absent` for a method that does not offer it.
[[gnu::cold, gnu::noinline]] inline double argument(const Arguments& arguments, const char* name,
                                                    double absent = 0) {
  const auto found = arguments.find(name);
  return found == arguments.end() ? absent : found->second;
}

inline int whole_argument(const Arguments& arguments, const char* name, int absent = 0) {
  return static_cast<int>(argument(arguments, name, absent));
}

// Method::start for a search that is built from just these.
template <class Kind>
std::unique_ptr<Search> start_search(const Problem& problem, const Arguments& arguments, std::uint32_t seed) {
  return std::make_unique<Kind>(problem, arguments, seed);
}

// Method::parameters for a table that is the same at every size.
template <const auto& kTable>
std::vector<Parameter> parameters_from(const Shape& /*shape*/) {
  return {std::begin(kTable), std::end(kTable)};
}

// The table, with one default multiplied.
[[gnu::cold, gnu::noinline]] inline std::vector<Parameter> scaled(std::span<const Parameter> table,
                                                                  std::string_view name, int factor) {
  std::vector<Parameter> parameters(table.begin(), table.end());
  for (Parameter& parameter : parameters) parameter.fallback *= parameter.name == name ? factor : 1;
  return parameters;
}

// How many times longer than at 9×9 a search should wait for a gain: 3 at 12×12, 9 at 16×16, 59 at 25×25.
inline int patience_at(const Shape& shape) { return std::max(1, shape.cells() * shape.cells() / (81 * 81)); }

// Method::cost_meaning for the paper's cost.
inline constexpr std::string_view kMissingValues = "values missing from rows, columns and boxes";

}  // namespace sudoku::search
