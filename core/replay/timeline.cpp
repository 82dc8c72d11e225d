#include "core/replay/timeline.hpp"

#include <algorithm>
#include <cmath>

namespace sudoku::replay {
namespace {

// In a target, this operation means the last one before the iteration completes.
constexpr int kLastOperation = -1;

Position at_iteration(std::int64_t iteration, int operation = 0) {
  return {static_cast<double>(iteration), operation};
}

bool comes_before(const Position& one, const Position& other) {
  if (one.revision || other.revision)
    return !other.revision || (one.revision && one.revision < other.revision);
  return std::pair(one.iteration, one.operation) < std::pair(other.iteration, other.operation);
}

}  // namespace

Timeline::Timeline(Puzzle puzzle, solve::Settings settings, std::vector<Pick> picks)
    : puzzle_(std::move(puzzle)),
      settings_(std::move(settings)),
      filter_(*settings_.filter, puzzle_.domains(), std::move(picks)) {}

bool Timeline::prepare(const solve::Clock& clock, double seconds) {
  const auto record = [&](FilterTrack& track) {
    const auto advance = [&](std::int64_t revisions) { return track.record(revisions); };
    return solve::work_for(clock, seconds, advance, track.kind()->largest_batch);
  };
  const double start = clock();
  const bool complete = record(filter_);
  if (!before_search_) {
    if (complete) start_search();
    seconds_ += clock() - start;
  }
  return complete && (!comparison_ || record(*comparison_));
}

void Timeline::start_search() {
  before_search_ = solve::judge_givens(puzzle_);
  if (before_search_->status == solve::Status::kRunning)
    before_search_ = solve::judge_filter(puzzle_, filter_.frontier());
  if (before_search_->status != solve::Status::kRunning) return;
  const search::Problem problem{puzzle_.givens, filter_.frontier().domains()};
  search_.emplace(settings_.method->start(problem, settings_.arguments, settings_.seed), settings_.limits(),
                  problem.domains.open_cells());
}

void Timeline::compare_with(const filter::FilterKind* kind) {
  if (comparison_ && comparison_->kind() == kind) return;
  comparison_.reset();
  if (kind != nullptr) comparison_.emplace(*kind, puzzle_.domains(), std::vector<Pick>{});
}

void Timeline::seek(Position position) {
  step(grain_, 0);
  position.iteration = std::clamp<double>(position.iteration, 0, solve::kMaxCount);
  position.operation = std::max(position.operation, 0);
  target_ = position;
}

void Timeline::step(Grain grain, std::int64_t count, std::optional<search::EventKind> only,
                    std::optional<Position> until) {
  target_.reset();
  stop_below_cost_.reset();
  grain_ = grain;
  steps_left_ = count;
  stepped_from_.reset();
  until_ = until;
  sought_.reset();
  if (!only) return;
  sought_ = {*only, count >= 0, position()};
  if (count == 0 && !shows_sought_event()) steps_left_ = 1;
}

void Timeline::halt() {
  step(grain_, 0);
  revision_ = position().revision;
}

bool Timeline::work(const solve::Clock& clock, double seconds) {
  const double start = clock();
  const std::int64_t reached_before = search_ ? search_->reached() : 0;
  if (search_) search_->bookmark();
  const bool arrived = solve::work_for(clock, seconds, [&](std::int64_t& steps) { return advance(steps); });
  if (search_ && search_->reached() > reached_before) seconds_ += clock() - start;
  return arrived;
}

void Timeline::revise_unit(int unit) {
  const int revision = revision_ && *revision_ < filter_.length() ? *revision_ : 0;
  std::vector<Pick> picks = filter_.picks();
  std::erase_if(picks, [&](Pick pick) { return pick.revision >= revision; });
  picks.push_back({revision, unit});
  filter_ = FilterTrack(*settings_.filter, puzzle_.domains(), std::move(picks));
  // The order of revisions does not change most filters' fixed point, so a search that started from it is
  // still right. If the filter refuted the puzzle, though, another cell may now be the first to run out of
  // values.
  if (settings_.filter->order_matters) search_.reset();
  if (!search_) before_search_.reset();
  seek({.revision = revision + 1});
}

Position Timeline::position() const {
  if (!filtered()) return {.revision = filter_.length()};
  if (revision_) return {.revision = std::min(*revision_, filter_.length())};
  return at_iteration(iteration(), operation_);
}

solve::Outcome Timeline::outcome() const {
  if (!filtered()) return solve::judge_givens(puzzle_);
  if (before_search_->status == solve::Status::kInvalid) return *before_search_;
  if (revision_ && (search_ || *revision_ < filter_.length())) return {};
  solve::Outcome outcome =
      search_ ? solve::judge_search(puzzle_, settings_, search_->current()) : *before_search_;
  outcome.seconds = seconds_;
  return outcome;
}

// Does up to `steps` iterations toward the goal, and lowers `steps` to the number that it did.
bool Timeline::advance(std::int64_t& steps) {
  if (!target_ && sought_) look_further();
  // A step that did not move has met an end of the run, so the remaining steps are dropped.
  if (!target_ && stepped_from_ == position()) steps_left_ = 0;
  if (!target_ && steps_left_ != 0) {
    stepped_from_ = position();
    const bool forward = steps_left_ > 0;
    steps_left_ += forward ? -1 : 1;
    if (revision_ || (!forward && position() == Position{})) {
      take_filter_step(forward);
    } else if (search_) {
      take_search_step(forward);
    }
    if (forward && target_ && until_ && comes_before(*until_, *target_))
      target_ = comes_before(position(), *until_) ? *until_ : position();
  }
  if (target_ && approach_target(steps)) {
    target_.reset();
    stop_below_cost_.reset();
  }
  return !target_ && steps_left_ == 0;
}

bool Timeline::shows_sought_event() {
  const std::int64_t shown = shown_iteration();
  if (revision_ || shown == 0) return false;
  const std::vector<search::Event>& events = search_->events_of(shown);
  return !events.empty() && (operation_ > 0 ? events[operation_ - 1] : events.back()).kind == sought_->kind;
}

// For steps that go to the next event of one kind. If the last move arrived at such an event, that counts as
// a step. Then this sets a target one event further on or, if it is time to stop, at the last event found.
void Timeline::look_further() {
  Sought& sought = *sought_;
  const Position here = position();
  const bool stuck = stepped_from_ == here;
  if (stepped_from_ && !stuck && shows_sought_event()) {
    sought = {sought.kind, sought.forward, here};
    steps_left_ += sought.forward ? -1 : 1;
  }
  const bool too_far = ++sought.events_passed > kMostEventsSought ||
                       std::abs(here.iteration - sought.last_found.iteration) >= kMostIterationsSought;
  const bool at_edge = sought.forward ? until_ && !comes_before(here, *until_) : !comes_before({}, here);
  if (steps_left_ == 0 || stuck || too_far || at_edge || !search_) return seek(sought.last_found);
  stepped_from_ = here;
  grain_ = Grain::kOperator;
  if (revision_) {
    target_ = Position{};
  } else {
    take_search_step(sought.forward);
  }
}

// Does up to `steps` iterations toward `target_`, and returns whether the move is over.
bool Timeline::approach_target(std::int64_t& steps) {
  operation_ = 0;
  revision_ = target_->revision;
  if (revision_) revision_ = std::clamp(*revision_, 0, filter_.length());
  if (revision_ || !search_) {
    steps = 0;
    return true;
  }

  const bool arrived = search_->approach(static_cast<std::int64_t>(target_->iteration), steps);
  if (stop_below_cost_ && search_->current().progress().best_cost < *stop_below_cost_) return true;
  if (!arrived || target_->operation == 0 || search_->at_end()) return arrived;

  const int events = static_cast<int>(search_->events_of(iteration() + 1).size());
  if (target_->operation >= events) {
    target_ = at_iteration(iteration() + 1);
    return false;
  }
  operation_ = target_->operation == kLastOperation ? events - 1 : target_->operation;
  return true;
}

void Timeline::take_filter_step(bool forward) {
  const int end = filter_.length();
  // If a search follows, making its first population counts as one more step after the last revision.
  const int now = revision_ ? *revision_ : end + (search_ ? 1 : 0);
  int next = now + (forward ? 1 : -1);
  if (grain_ == Grain::kIteration) next = forward ? end + 1 : 0;
  if (grain_ == Grain::kImprovement && next <= end) {
    next = forward ? filter_.next_pruning(now) : filter_.previous_pruning(now);
  }
  target_ = next > end ? Position{} : Position{.revision = next};
}

void Timeline::take_search_step(bool forward) {
  const std::int64_t now = iteration();
  if (grain_ == Grain::kIteration) {
    const std::int64_t next = forward ? now + 1 : now - (operation_ == 0 ? 1 : 0);
    // Whole iterations need no stop in between, so all the remaining steps are taken as one move.
    const std::int64_t last = std::max<std::int64_t>(next + steps_left_, 0);
    steps_left_ -= last - next;
    target_ = at_iteration(last);
  } else if (grain_ == Grain::kImprovement) {
    const std::vector<std::int64_t>& known = search_->history().improvements();
    const auto later =
        std::upper_bound(known.begin(), known.end(), forward || operation_ > 0 ? now : now - 1);
    if (forward && later == known.end()) stop_below_cost_ = search_->current().progress().best_cost;
    target_ = forward ? at_iteration(later == known.end() ? solve::kMaxCount : *later)
                      : at_iteration(later == known.begin() ? 0 : *(later - 1));
  } else if (forward || operation_ > 0) {
    target_ = at_iteration(now, operation_ + (forward ? 1 : -1));
  } else {
    target_ = at_iteration(now - 1, kLastOperation);
  }
}

}  // namespace sudoku::replay
