#pragma once

#include <optional>
#include <vector>

#include "core/replay/filter_track.hpp"
#include "core/replay/search_track.hpp"
#include "core/solve/outcome.hpp"
#include "core/solve/slices.hpp"

namespace sudoku::replay {

// What a snapshot should say beyond the state itself.
struct SnapshotRequest {
  bool events = true;
  bool by_operator = true;  // if not, a completed iteration's sentence sums it up
  int nest = -1;
  int cell = -1;
  int value = 0;
  PLAIN_FIELDS(events, by_operator, nest, cell, value)
};

// How far a step looks for an event of one kind.
inline constexpr int kMostIterationsSought = 2000;
inline constexpr int kMostEventsSought = 100'000;

// A watched run: the filter's revisions, then the search's iterations, with a position that moves
// either way. A move only sets a goal, and `work` gets there a slice at a time.
class Timeline {
 public:
  // The position starts at iteration 0.
  Timeline(Puzzle puzzle, solve::Settings settings, std::vector<Pick> picks = {});

  // Runs the filter, and the one to compare with. `work` needs this to have returned true. Until the filter
  // has finished, the position is its latest revision.
  bool prepare(const solve::Clock& clock, double seconds);
  const Rules& rules() const { return puzzle_.rules; }
  // Sets the filter to compare with, or null for none. Call `prepare` again afterwards.
  void compare_with(const filter::FilterKind* kind);

  // Each of these replaces the goal. A position beyond the run's end means its end.
  void seek(Position position);
  // Steps backward if the count is negative. With `only`, a step goes to the next event of that kind, and a
  // count of 0 to the first from here on; if there is none within reach, the position stays. No step goes
  // forward past `until`.
  void step(Grain grain, std::int64_t count, std::optional<search::EventKind> only = {},
            std::optional<Position> until = {});
  // Drops the goal, and stays where the work has got to.
  void halt();
  // Works for about this long, and returns whether the goal is reached.
  bool work(const solve::Clock& clock, double seconds);

  // Has the filter revise this unit next, and forgets any later picks. If the position is past the filter,
  // the unit becomes its first revision. Call `prepare` again afterwards.
  void revise_unit(int unit);
  const std::vector<Pick>& picks() const { return filter_.picks(); }

  Position position() const;
  solve::Outcome outcome() const;
  solve::SolveResult result() const { return solve::result_of(&puzzle_.givens, settings_, outcome()); }
  Snapshot snapshot(const SnapshotRequest& request);

 private:
  bool filtered() const { return before_search_ && filter_.is_complete(); }
  void start_search();
  bool advance(std::int64_t& steps);
  bool approach_target(std::int64_t& steps);
  bool shows_sought_event();
  void look_further();
  void take_filter_step(bool forward);
  void take_search_step(bool forward);
  std::int64_t iteration() const { return search_ ? search_->iteration() : 0; }
  // The iteration whose events are shown, counted from 1: the one under way, or else the one just completed.
  std::int64_t shown_iteration() const { return iteration() + (operation_ > 0 ? 1 : 0); }
  SearchView search_view(const SnapshotRequest& request);

  Puzzle puzzle_;
  solve::Settings settings_;
  FilterTrack filter_;
  std::optional<FilterTrack> comparison_;
  std::optional<solve::Outcome> before_search_;  // what the givens and the filter decide, once it has run
  std::optional<SearchTrack> search_;
  double seconds_ = 0;

  // With the search's iteration, these are the position.
  std::optional<int> revision_;
  int operation_ = 0;

  // The goal: a position to reach, and the steps to take after it.
  std::optional<Position> target_;
  std::optional<int> stop_below_cost_;  // set when the goal is an improvement that is not yet known
  Grain grain_ = Grain::kIteration;
  std::int64_t steps_left_ = 0;
  std::optional<Position> stepped_from_;  // where the latest step began, to notice one that did not move
  std::optional<Position> until_;

  // While the steps go from one event of a kind to the next.
  struct Sought {
    search::EventKind kind;
    bool forward;
    Position last_found;  // to return to if there is no other
    int events_passed = 0;
  };
  std::optional<Sought> sought_;
};

}  // namespace sudoku::replay
