#include "core/replay/search_track.hpp"

#include <algorithm>

namespace sudoku::replay {
namespace {

constexpr std::size_t kCheckpointBytes = 48 << 20;

// Going back replays up to this many iterations at one go, so a large population gets checkpoints more often.
std::int64_t first_stride(const search::Search& search) {
  return std::clamp<std::int64_t>(320 / std::ssize(search.population()), 1, 32);
}

std::size_t checkpoint_capacity(const search::Search& search) {
  return std::clamp<std::size_t>(kCheckpointBytes / search.bytes(), 16, 4096);
}

// Among the first `count` events, the last one that laid an egg in the nest, and those just before it that
// made that egg. Empty if no egg was laid there.
std::vector<search::Event> events_that_laid(int nest, const std::vector<search::Event>& events,
                                            std::size_t count) {
  const auto lays = [&](const search::Event& event) {
    return event.laid_in == nest || !event.population.empty();
  };
  std::size_t end = count;
  while (end > 0 && !lays(events[end - 1])) --end;
  if (end == 0) return {};
  const auto leads_to_it = [&](const search::Event& event) {
    return event.nest >= 0 && event.nest == events[end - 1].nest && event.laid_in < 0 &&
           event.kind != search::EventKind::kReject;
  };
  std::size_t begin = end - 1;
  while (begin > 0 && leads_to_it(events[begin - 1])) --begin;
  return {events.begin() + begin, events.begin() + end};
}

}  // namespace

SearchTrack::SearchTrack(std::unique_ptr<search::Search> start, solve::Limits limits, int open_cells)
    : limits_(limits),
      current_(std::move(start)),
      bookmark_(current_->clone()),
      checkpoints_(first_stride(*current_), checkpoint_capacity(*current_)),
      history_(open_cells) {
  record_frontier();
}

bool SearchTrack::approach(std::int64_t target, std::int64_t& steps) {
  if (const search::Search& nearest = nearest_before(target); &nearest != current_.get())
    current_ = nearest.clone();
  const std::int64_t from = iteration();
  const std::int64_t stop = std::min(target, from + steps);
  while (iteration() < stop && !at_end()) {
    const int cost_before = current_->progress().best_cost;
    limits_.advance(*current_, std::min({stop, checkpoints_.due(), history_.due()}) - iteration());
    if (iteration() > reached_) record_frontier();
    // Return at each improvement, since a step by Grain::kImprovement must be able to stop there.
    if (current_->progress().best_cost != cost_before) break;
  }
  steps = iteration() - from;
  return iteration() == target || at_end();
}

void SearchTrack::record_frontier() {
  reached_ = iteration();
  reached_end_ = at_end();
  if (reached_ == checkpoints_.due()) {
    checkpoints_.lower_capacity(checkpoint_capacity(*current_));  // a script's state may grow
    checkpoints_.add(current_->clone());
  }
  history_.record(*current_);
}

const std::vector<search::Event>& SearchTrack::events_of(std::int64_t iteration) {
  if (iteration != traced_iteration_) {
    traced_events_ = at(iteration - 1)->step();
    traced_iteration_ = iteration;
  }
  return traced_events_;
}

Lineage SearchTrack::lineage(int nest, std::int64_t iteration, std::size_t events) {
  if (iteration == 0) return {};
  Lineage latest{static_cast<double>(iteration), events_that_laid(nest, events_of(iteration), events)};
  if (!latest.events.empty()) return latest;
  latest = {};
  // Most eggs are recent, and an iteration may be slow to replay, so a short look back comes first.
  for (const std::int64_t look_back : {2, 32}) {
    const auto search = at(std::max<std::int64_t>(iteration - 1 - look_back, 0));
    while (search->progress().iterations < iteration - 1) {
      const std::vector<search::Event> earlier = search->step();
      std::vector<search::Event> found = events_that_laid(nest, earlier, earlier.size());
      if (!found.empty()) latest = {static_cast<double>(search->progress().iterations), std::move(found)};
    }
    if (!latest.events.empty()) break;
  }
  return latest;
}

const search::Search& SearchTrack::nearest_before(std::int64_t iteration) const {
  const search::Search* nearest = checkpoints_.at_or_before(iteration).get();
  for (const search::Search* other : {bookmark_.get(), current_.get()}) {
    const std::int64_t where = other->progress().iterations;
    if (where <= iteration && where >= nearest->progress().iterations) nearest = other;
  }
  return *nearest;
}

std::unique_ptr<search::Search> SearchTrack::at(std::int64_t iteration) const {
  auto search = nearest_before(iteration).clone();
  while (search->progress().iterations < iteration)
    search->advance(iteration - search->progress().iterations);
  return search;
}

}  // namespace sudoku::replay
