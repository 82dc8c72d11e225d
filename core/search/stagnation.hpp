#pragma once

#include <limits>

namespace sudoku::search {

// Decides when to restart, by counting the iterations since the lowest cost of the present attempt fell.
struct Stagnation {
  // Returns whether this cost is the lowest since the latest restart.
  bool record(int cost) {
    if (cost >= lowest) return false;
    lowest = cost;
    iterations = 0;
    return true;
  }
  // Counts an iteration that has ended, and returns whether it is time to restart.
  bool exceeds_limit() { return limit > 0 && ++iterations > limit; }
  void restart() { lowest = std::numeric_limits<int>::max(); }

  int limit;  // 0 for never
  int lowest = 0;
  int iterations = 0;
};

}  // namespace sudoku::search
