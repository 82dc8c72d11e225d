#pragma once

#include <algorithm>

#include "core/search/method.hpp"

// Helpers with which a method fills in its Method and reads its Arguments.
namespace sudoku::search {

using enum ParameterKind;

// A parameter's value, or `absent` for a method that does not offer it.
[[gnu::cold, gnu::noinline]] inline double argument(const Arguments& arguments, const char* name,
                                                    double absent = 0) {
  // There are few, and `find` would first copy the name into a string.
  const std::string_view wanted = name;
  for (const auto& [each, value] : arguments) {
    if (each == wanted) return value;
  }
  return absent;
}

inline int whole_argument(const Arguments& arguments, const char* name, int absent = 0) {
  return static_cast<int>(argument(arguments, name, absent));
}

// Method::start for a search whose constructor takes these three arguments, and then any `kExtra`.
template <class Kind, auto... kExtra>
std::unique_ptr<Search> start_search(const Problem& problem, const Arguments& arguments, std::uint32_t seed) {
  return std::make_unique<Kind>(problem, arguments, seed, kExtra...);
}

// Method::iteration_limit: one limit up to a side, and another for larger grids, whose iterations are slower.
template <int kUpToSide, int kLimit, int kLimitBeyond>
std::int64_t limit_by_side(const Shape& shape) {
  return shape.side() <= kUpToSide ? kLimit : kLimitBeyond;
}

// Method::parameters for a table that is the same at every size.
template <const auto& kTable>
std::vector<Parameter> parameters_from(const Shape& /*shape*/) {
  return {std::begin(kTable), std::end(kTable)};
}

// A table of parameters in which the default of the one named is multiplied by `factor`.
[[gnu::cold, gnu::noinline]] inline std::vector<Parameter> scaled(std::span<const Parameter> table,
                                                                  std::string_view name, int factor) {
  std::vector<Parameter> parameters(table.begin(), table.end());
  for (Parameter& parameter : parameters) parameter.fallback *= parameter.name == name ? factor : 1;
  return parameters;
}

// How many times longer than at 9×9 a search should wait for a gain: 3 at 12×12, 9 at 16×16, 59 at 25×25.
inline int stagnation_scale(const Shape& shape) {
  return std::max(1, shape.cells() * shape.cells() / (81 * 81));
}

}  // namespace sudoku::search
