#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/grid/domains.hpp"

namespace sudoku::formats {

// The results that the command line prints as JSON and the JavaScript API returns. A null pointer is null.

struct SolveResult {
  const Grid* puzzle;  // null if it could not be read
  std::string_view method;
  std::string_view filter;
  std::uint32_t seed;
  std::string_view status;
  const Grid* solution;
  std::optional<int> cost;
  std::int64_t iterations;
  std::int64_t evaluations;
  double seconds;
  bool solved_by_filter;
  std::string_view message;
};

struct FilterResult {
  const Grid* puzzle;
  std::string_view filter;
  std::string_view status;  // "gave-up" if the filter stopped with cells open
  const Domains* domains;   // null if the puzzle is invalid
  std::string_view message;
};

// One object on one line, with no newline.
std::string to_json(const SolveResult& result);
std::string to_json(const FilterResult& result);

}  // namespace sudoku::formats
