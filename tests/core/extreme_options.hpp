#pragma once

#include "core/base/random.hpp"
#include "core/solve/settings.hpp"

namespace sudoku::testing {

// For every method, with no filter: its defaults, each parameter alone at each end of its range, and a few
// random corners, where every parameter is at one end.
inline std::vector<solve::Options> extreme_options(const Shape& shape) {
  std::vector<solve::Options> all;
  Random random(1);
  for (const search::Method* method : solve::methods()) {
    const solve::Options usual{.method = std::string(method->name), .filter = "none"};
    std::vector<solve::Options> corners(3, usual);
    all.push_back(usual);
    for (const search::Parameter& parameter : method->parameters(shape)) {
      const std::string name(parameter.name);
      const std::array ends{parameter.minimum, parameter.maximum};
      for (const double end : ends) all.emplace_back(usual).parameters[name] = end;
      for (solve::Options& corner : corners) corner.parameters[name] = ends[random.below(2)];
    }
    all.insert(all.end(), corners.begin(), corners.end());
  }
  return all;
}

}  // namespace sudoku::testing
