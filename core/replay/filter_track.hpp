#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "core/filter/filter.hpp"
#include "core/replay/sampled.hpp"
#include "core/replay/snapshot.hpp"

namespace sudoku::replay {

// A learner may choose which unit the filter revises next, in place of the head of its queue. This records
// one such choice, made after `revision` revisions.
struct Pick {
  int revision = 0;
  int unit = 0;
  PLAIN_FIELDS(revision, unit)
};

// A filter's run, recorded so that any of its revisions can be shown.
class FilterTrack {
 public:
  FilterTrack(const filter::FilterKind& kind, const Domains& start, std::vector<Pick> picks);

  // Records up to this many more revisions, and returns whether the filter has finished. Until it has,
  // the track ends at the latest revision recorded.
  bool record(std::int64_t revisions);
  bool is_complete() const { return frontier_->finished(); }

  const filter::FilterKind* kind() const { return kind_; }
  const filter::Filter& frontier() const { return *frontier_; }
  int length() const { return static_cast<int>(frontier_->revisions()); }
  const std::vector<Pick>& picks() const { return picks_; }

  FilterView view(int revision) const;
  // The nearest later or earlier revision that removes a value, or else the track's end or start.
  int next_pruning(int revision) const;
  int previous_pruning(int revision) const;
  // Why a value is gone after this many revisions; nothing if it is still there or never was.
  std::optional<filter::Removal> explain(int cell, Value value, int revision) const;

 private:
  using Test = std::function<bool(const Domains&)>;

  // The earliest pick made at or after this revision, or null.
  const Pick* pick_from(std::int64_t revision) const;
  // Moves the filter toward a revision, but not past the next pick. Returns how many revisions it asked the
  // filter for, which may be more than were done, if they are long ones.
  std::int64_t move_toward(filter::Filter& filter, std::int64_t revision) const;
  void move_to(filter::Filter& filter, std::int64_t revision) const;
  std::unique_ptr<filter::Filter> at(int revision) const;
  // Replays the revision of this number, counted from 1, to get its description.
  filter::Revision revision_number(int revision) const;
  // Domains only shrink, so a test such as "this value is gone" turns true once and stays so. That lets
  // a binary search find the revision.
  int first_revision_where(const Test& passes) const;

  const filter::FilterKind* kind_;
  std::vector<Pick> picks_;
  std::unique_ptr<filter::Filter> frontier_;  // the filter at the furthest revision so far
  Sampled<std::unique_ptr<filter::Filter>> checkpoints_{256, 32};
  Sampled<float> space_{1, 256};  // log10 of the number of ways to fill the grid from the domains
};

}  // namespace sudoku::replay
