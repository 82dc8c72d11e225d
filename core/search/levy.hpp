#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "core/base/random.hpp"
#include "core/search/event.hpp"

namespace sudoku::search {

// The lengths of Lévy flights, which are mostly short and now and then very long. This is the paper's
// equation (1), Lévy ~ t^-lambda, made discrete: the t-th length from `shortest` has a probability in
// proportion to t^-lambda. Copies share one table, so that a checkpoint holds only a pointer to it.
class Levy {
 public:
  // `longest` is included, and is raised to `shortest` if it is less.
  Levy(double lambda, int shortest, int longest);

  int draw(Random& random) const {
    const std::uint32_t bits = random.bits32();
    int length = shortest_;
    for (const std::uint32_t threshold : *thresholds_) {
      if (bits < threshold) break;
      ++length;
    }
    return length;
  }

  // A drawn length and its distribution, for display. `measure` is what a length counts, such as "swaps".
  Flight describe(int length, std::string_view measure) const;

 private:
  int shortest_;
  // The cumulative probability of each length but the longest, out of 2^32.
  std::shared_ptr<const std::vector<std::uint32_t>> thresholds_;
};

}  // namespace sudoku::search
