#pragma once

#include "core/replay/timeline.hpp"

namespace sudoku::replay {

// Time passes at every look, so that work is cut into many slices.
inline solve::Clock ticking() {
  return [now = 0.0]() mutable { return now += 0.0001; };
}

class Watched {
 public:
  Watched(const Puzzle& puzzle, const solve::Options& options)
      : timeline(puzzle, *solve::resolve(options, puzzle.shape())) {
    settle();
  }

  Snapshot seek(Position position, const SnapshotRequest& request = {}) {
    timeline.seek(position);
    return settle(request);
  }

  Snapshot step(Grain grain, std::int64_t count) {
    timeline.step(grain, count);
    return settle();
  }

  Snapshot settle(const SnapshotRequest& request = {}) {
    while (!timeline.prepare(ticking(), 0.001)) continue;
    while (!timeline.work(ticking(), 0.001)) continue;
    return timeline.snapshot(request);
  }

  Timeline timeline;
};

}  // namespace sudoku::replay
