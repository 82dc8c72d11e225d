#pragma once

#include <memory>
#include <vector>

#include "core/replay/history.hpp"
#include "core/replay/sampled.hpp"
#include "core/replay/snapshot.hpp"
#include "core/solve/limits.hpp"

namespace sudoku::replay {

// A search that can go back, by restoring the nearest checkpoint and replaying.
class SearchTrack {
 public:
  SearchTrack(std::unique_ptr<search::Search> start, solve::Limits limits, int open_cells);

  const search::Search& current() const { return *current_; }
  std::int64_t iteration() const { return current_->progress().iterations; }
  std::int64_t reached() const { return reached_; }
  bool reached_end() const { return reached_end_; }
  bool at_end() const { return current_->progress().finished() || limits_.reached_by(current_->progress()); }

  // Does up to `steps` iterations toward the target, and lowers `steps` to the number that it did. Returns
  // whether it is there, or at the end.
  bool approach(std::int64_t target, std::int64_t& steps);
  // Keeps the current state at hand, so that the iterations just ahead are cheap to look at again.
  void bookmark() { bookmark_ = current_->clone(); }

  const History& history() const { return history_; }

  // The events of an iteration, counted from 1. It may be any iteration up to the one after the current.
  const std::vector<search::Event>& events_of(std::int64_t iteration);
  // The events that made a nest's egg, looking back from the first `events` events of an iteration.
  Lineage lineage(int nest, std::int64_t iteration, std::size_t events);

 private:
  // Takes the checkpoint and the sample that are due when the search goes further than it has been.
  void record_frontier();
  const search::Search& nearest_before(std::int64_t iteration) const;
  std::unique_ptr<search::Search> at(std::int64_t iteration) const;

  solve::Limits limits_;
  std::unique_ptr<search::Search> current_;
  std::unique_ptr<search::Search> bookmark_;
  Sampled<std::unique_ptr<search::Search>> checkpoints_;
  History history_;
  std::int64_t reached_ = 0;
  bool reached_end_ = false;
  std::int64_t traced_iteration_ = 0;
  std::vector<search::Event> traced_events_;
};

}  // namespace sudoku::replay
