#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>

namespace sudoku::solve {

// Seconds since any fixed moment. The core has no clock of its own.
using Clock = std::function<double()>;

// Calls `advance(steps)` until it returns true or the time is up, and returns its last answer.
// A step may take nanoseconds or milliseconds, and reading the clock after each would slow the fast ones. So
// the steps between two readings double while they take under half a millisecond, and otherwise halve.
template <class Advance>
bool work_for(const Clock& clock, double seconds, Advance advance) {
  constexpr double kBatchSeconds = 0.0005;
  constexpr std::int64_t kLargestBatch = 1 << 14;
  const double start = clock();
  std::int64_t steps = 1;
  for (double before = start; !advance(steps);) {
    const double now = clock();
    if (now - start >= seconds) return false;
    steps = now - before < kBatchSeconds ? std::min(2 * steps, kLargestBatch) : (steps + 1) / 2;
    before = now;
  }
  return true;
}

}  // namespace sudoku::solve
