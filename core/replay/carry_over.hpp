#pragma once

#include "core/base/result.hpp"
#include "core/grid/puzzle.hpp"
#include "core/solve/catalogue.hpp"
#include "core/solve/options.hpp"

namespace sudoku::replay {

struct CarriedOptions {
  solve::Options options;
  std::string remark;  // names each choice that had to go; empty if none did
  PLAIN_FIELDS(options, remark)
};

// Adapts a user's settings to another method or another puzzle. The seed and the limits always stay. A
// parameter stays if it means the same there and is still within its range. If the puzzle is a variant that
// the current method or filter cannot take, a default one replaces it.
Result<CarriedOptions> carry_over(solve::Options options, const std::string& method, const Puzzle& puzzle,
                                  solve::Methods scripts = {});

}  // namespace sudoku::replay
