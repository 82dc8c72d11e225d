#pragma once

#include <vector>

#include "core/replay/snapshot.hpp"
#include "core/search/search.hpp"

namespace sudoku::replay {

// Samples of a search, for its curves. They lie further apart the longer it has run, but none is ever
// dropped, so the curves up to an iteration are the same however far beyond it the search has been.
class History {
 public:
  explicit History(int open_cells) : open_cells_(open_cells) {}

  // The next iteration at which `record` must be called, besides those in which the best cost falls.
  std::int64_t due() const { return due_; }
  // Call it only when the search is further than it has ever been.
  void record(const search::Search& search);

  // The iterations in which the best cost fell, as far as the search has been.
  const std::vector<std::int64_t>& improvements() const { return improvements_; }
  // Up to the search's present iteration.
  Curves curves(const search::Search& search) const;
  // Adds a point for a moment inside the next iteration, `share` of the way through it. The gauges repeat
  // their last values.
  void extend(Curves& curves, double share, int best, const std::vector<search::Egg>& population) const;

 private:
  struct Sample {
    std::int64_t iteration = 0;
    int best = 0;
    float mean = 0;
    float diversity = 0;
    std::vector<search::Gauge> gauges;
  };

  Sample sample_of(const search::Search& search) const;

  int open_cells_;
  std::int64_t due_ = 0;
  std::vector<Sample> samples_;
  std::vector<std::int64_t> improvements_;
};

}  // namespace sudoku::replay
