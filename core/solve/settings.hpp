#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/solve/catalogue.hpp"

namespace sudoku::solve {

// The largest count that JavaScript and JSON hold exactly, 2^53 - 1.
inline constexpr std::int64_t kMaxCount = 9007199254740991;

// A run's settings as a user gave them. Numbers are doubles so that any wrong one can be named.
struct Options {
  std::string method = "cuckoo-repair";
  std::string filter = {};  // empty for the method's own
  double seed = 1;
  search::Arguments parameters = {};  // named in kebab-case or camelCase
  // With no limit at all, the method's own iteration limit applies.
  std::optional<double> max_iterations = {};
  std::optional<double> max_evaluations = {};
  std::optional<double> time_limit = {};  // seconds
};

// The same, checked and complete.
struct Settings {
  const search::Method* method;
  const filter::FilterKind* filter;
  std::uint32_t seed;
  search::Arguments arguments;
  std::int64_t max_iterations;
  std::int64_t max_evaluations;
  double time_limit;  // may be infinite
};

// The error names the setting and its allowed range.
Result<Settings> resolve(const Options& options, const Shape& shape);

}  // namespace sudoku::solve
