#pragma once

#include "core/base/result.hpp"
#include "core/grid/shape.hpp"
#include "core/solve/options.hpp"

namespace sudoku::replay {

struct CarriedOptions {
  solve::Options options;
  std::string remark;  // names each parameter that had to go; empty if none did
  PLAIN_FIELDS(options, remark)
};

// A user's settings, taken along to another method or another size of grid. The filter, the seed and the
// limits always stay. A parameter stays if it means the same there and is still within its range.
Result<CarriedOptions> carry_over(solve::Options options, const std::string& method, const Shape& shape);

}  // namespace sudoku::replay
