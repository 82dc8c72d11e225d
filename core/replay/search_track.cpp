#include "core/replay/search_track.hpp"

#include "core/replay/population.hpp"

namespace sudoku::replay {
namespace {

constexpr std::int64_t kFirstStride = 32;
constexpr std::size_t kCheckpointBytes = 48 << 20;
constexpr std::int64_t kLineageLookBack = 32;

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

SearchTrack::SearchTrack(std::unique_ptr<search::Search> start, std::int64_t limit, int open_cells)
    : limit_(limit),
      open_cells_(open_cells),
      current_(std::move(start)),
      bookmark_(current_->clone()),
      checkpoints_(kFirstStride, checkpoint_capacity(*current_)) {
  record_frontier(current_->progress().best_cost);
}

bool SearchTrack::approach(std::int64_t target, std::int64_t steps) {
  target = std::min(target, limit_);
  if (const search::Search& nearest = nearest_before(target); &nearest != current_.get())
    current_ = nearest.clone();
  const std::int64_t stop = std::min(target, iteration() + steps);
  while (iteration() < stop && !at_end()) {
    const int cost_before = current_->progress().best_cost;
    current_->advance(std::min({stop, checkpoints_.due(), samples_.due()}) - iteration());
    if (iteration() > reached_) record_frontier(cost_before);
    if (current_->progress().best_cost != cost_before) break;
  }
  return iteration() == target || at_end();
}

void SearchTrack::record_frontier(int cost_before) {
  reached_ = iteration();
  if (current_->progress().best_cost < cost_before) improvements_.push_back(reached_);
  if (reached_ == checkpoints_.due()) checkpoints_.add(current_->clone());
  if (reached_ == samples_.due()) samples_.add(sample());
}

SearchTrack::Sample SearchTrack::sample() const {
  const std::vector<search::Egg> population = current_->population();
  return {.iteration = static_cast<double>(iteration()),
          .best = static_cast<float>(current_->progress().best_cost),
          .mean = static_cast<float>(mean_cost(population)),
          .diversity = static_cast<float>(diversity_of(population, open_cells_)),
          .gauges = current_->gauges()};
}

Curves SearchTrack::curves() const {
  Curves curves;
  for (const search::Gauge& gauge : samples_.items()[0].gauges)
    curves.gauges.push_back({std::string(gauge.label)});
  const auto append = [&](const Sample& point) {
    curves.iterations.push_back(point.iteration);
    curves.best.push_back(point.best);
    curves.mean.push_back(point.mean);
    curves.diversity.push_back(point.diversity);
    for (std::size_t index = 0; index < std::min(curves.gauges.size(), point.gauges.size()); ++index) {
      curves.gauges[index].values.push_back(point.gauges[index].value);
    }
  };
  for (const Sample& point : samples_.items()) append(point);
  if (iteration() == reached_) furthest_sample_ = sample();
  if (furthest_sample_.iteration > curves.iterations.back()) append(furthest_sample_);
  return curves;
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
  const auto search = at(std::max<std::int64_t>(iteration - 1 - kLineageLookBack, 0));
  while (search->progress().iterations < iteration - 1) {
    const std::vector<search::Event> earlier = search->step();
    std::vector<search::Event> found = events_that_laid(nest, earlier, earlier.size());
    if (!found.empty()) latest = {static_cast<double>(search->progress().iterations), std::move(found)};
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
