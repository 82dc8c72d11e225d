#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>

namespace sudoku::solve {

// Seconds since any fixed moment. The core has no clock of its own.
using Clock = std::function<double()>;

// Calls `advance(steps)` until it returns true or the time is up, and returns its last answer.
// A step may take nanoseconds or milliseconds, and reading the clock after each would slow the fast ones. So
// the steps between two readings double while they take under half a millisecond, and otherwise shrink to
// fit. Two things would fool that rule, and the caller must tell of both:
// - A call that returns early lowers `steps` to the number that it did, or a short batch would pass for a
//   fast one.
// - Work whose steps can suddenly turn slow gives a small `largest_batch`.
template <class Advance>
bool work_for(const Clock& clock, double seconds, Advance advance, std::int64_t largest_batch = 1 << 14) {
  constexpr double kBatchSeconds = 0.0005;
  const double start = clock();
  std::int64_t steps = 1;
  for (double before = start; !advance(steps);) {
    const double now = clock();
    if (now - start >= seconds) return false;
    const double growth = now - before < kBatchSeconds ? 2 : kBatchSeconds / (now - before);
    steps = std::clamp<std::int64_t>(static_cast<std::int64_t>(growth * steps), 1, largest_batch);
    before = now;
  }
  return true;
}

}  // namespace sudoku::solve
