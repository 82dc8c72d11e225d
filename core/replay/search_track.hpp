#pragma once

#include <memory>
#include <vector>

#include "core/replay/sampled.hpp"
#include "core/replay/snapshot.hpp"
#include "core/search/search.hpp"

namespace sudoku::replay {

// A search that can go back, by restoring the nearest checkpoint and replaying.
class SearchTrack {
 public:
  SearchTrack(std::unique_ptr<search::Search> start, std::int64_t limit, int open_cells);

  const search::Search& current() const { return *current_; }
  std::int64_t iteration() const { return current_->progress().iterations; }
  std::int64_t reached() const { return reached_; }
  bool at_end() const { return current_->progress().finished() || iteration() >= limit_; }

  // Does up to `steps` iterations toward the target. Returns whether it is there, or at the end.
  bool approach(std::int64_t target, std::int64_t steps);
  // Keeps the current state at hand, so that the iterations just ahead are cheap to look at again.
  void bookmark() { bookmark_ = current_->clone(); }

  // The iterations in which the best cost fell, as far as the search has been.
  const std::vector<std::int64_t>& improvements() const { return improvements_; }
  Curves curves() const;

  // What happens in an iteration, counted from 1, up to the one after the current.
  const std::vector<search::Event>& events_of(std::int64_t iteration);
  // The events that made a nest's egg, looking back from the first `events` events of an iteration.
  Lineage lineage(int nest, std::int64_t iteration, std::size_t events);

 private:
  struct Sample {
    double iteration = 0;
    float best = 0;
    float mean = 0;
    float diversity = 0;
    std::vector<search::Gauge> gauges;
  };

  Sample sample() const;
  // Takes the checkpoint and the sample that are due when the search goes further than it has been.
  void record_frontier(int cost_before);
  const search::Search& nearest_before(std::int64_t iteration) const;
  std::unique_ptr<search::Search> at(std::int64_t iteration) const;

  std::int64_t limit_;
  int open_cells_;
  std::unique_ptr<search::Search> current_;
  std::unique_ptr<search::Search> bookmark_;
  Sampled<std::unique_ptr<search::Search>> checkpoints_;
  Sampled<Sample> samples_{1, 512};
  mutable Sample furthest_sample_;
  std::vector<std::int64_t> improvements_;
  std::int64_t reached_ = 0;
  std::int64_t traced_iteration_ = 0;
  std::vector<search::Event> traced_events_;
};

}  // namespace sudoku::replay
