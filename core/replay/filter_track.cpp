#include "core/replay/filter_track.hpp"

namespace sudoku::replay {
namespace {

constexpr int kQueueShown = 12;
constexpr int kSpaceCurvePoints = 128;

int values_left(const Domains& domains) {
  int count = 0;
  for (const ValueSet set : domains.sets) count += size_of(set);
  return count;
}

}  // namespace

FilterTrack::FilterTrack(const filter::FilterKind& kind, const Domains& start, std::vector<Pick> picks)
    : kind_(&kind), picks_(std::move(picks)), frontier_(kind.start(start)) {
  // A filter does no revision for a unit that the puzzle lacks, so the track would never get past such a
  // pick. A variant whose cells are not all in regions has fewer units than its shape.
  const int units =
      start.rules.classic() ? start.shape->units() : static_cast<int>(start.rules.variant().units().size());
  std::erase_if(picks_, [&](Pick pick) { return pick.unit < 0 || pick.unit >= units; });
  checkpoints_.add(frontier_->clone());
  space_.add(frontier_->domains().log10_product());
}

bool FilterTrack::record(std::int64_t revisions) {
  while (!frontier_->finished() && revisions > 0) {
    revisions -= move_toward(*frontier_, std::min({length() + revisions, checkpoints_.due(), space_.due()}));
    if (length() == checkpoints_.due()) checkpoints_.add(frontier_->clone());
    if (length() == space_.due()) space_.add(frontier_->domains().log10_product());
  }
  return frontier_->finished();
}

FilterView FilterTrack::view(int revision) const {
  const auto filter = at(revision);
  const Domains& domains = filter->domains();
  FilterView view{.name = std::string(kind_->name),
                  .domains = domains.sets,
                  .open_cells = domains.open_cells(),
                  .candidates = domains.candidates(),
                  .log10_space = domains.log10_product(),
                  .revisions = length(),
                  .queue_length = filter->queue_length(),
                  .queue = filter->queue_labels(kQueueShown)};
  for (std::int64_t point = 0; point < kSpaceCurvePoints; ++point) {
    view.space_curve.push_back(space_.at_or_before(point * length() / kSpaceCurvePoints));
  }
  view.space_curve.push_back(frontier_->domains().log10_product());
  if (revision > 0) view.last = revision_number(revision);
  if (const auto dead_end = filter->dead_end()) view.dead_cell = dead_end->cell;
  return view;
}

int FilterTrack::next_pruning(int revision) const {
  const int now = values_left(at(revision)->domains());
  return first_revision_where([&](const Domains& domains) { return values_left(domains) < now; });
}

int FilterTrack::previous_pruning(int revision) const {
  const int before = values_left(at(std::max(revision - 1, 0))->domains());
  return first_revision_where([&](const Domains& domains) { return values_left(domains) <= before; });
}

std::optional<filter::Removal> FilterTrack::explain(int cell, Value value, int revision) const {
  const int removed_in =
      first_revision_where([&](const Domains& domains) { return !contains(domains[cell], value); });
  if (removed_in == 0 || removed_in > revision) return std::nullopt;
  for (filter::Removal& removal : revision_number(removed_in).removals) {
    if (removal.cell == cell && contains(removal.values, value)) return std::move(removal);
  }
  return std::nullopt;
}

const Pick* FilterTrack::pick_from(std::int64_t revision) const {
  const Pick* first = nullptr;
  for (const Pick& pick : picks_) {
    if (pick.revision >= revision && (first == nullptr || pick.revision < first->revision)) first = &pick;
  }
  return first;
}

std::int64_t FilterTrack::move_toward(filter::Filter& filter, std::int64_t revision) const {
  const Pick* pick = pick_from(filter.revisions());
  if (pick != nullptr && pick->revision == filter.revisions()) {
    filter.step_unit(pick->unit);
    return 1;
  }
  const std::int64_t stop = pick == nullptr ? revision : std::min<std::int64_t>(revision, pick->revision);
  const std::int64_t revisions = stop - filter.revisions();
  filter.advance(revisions);
  return revisions;
}

void FilterTrack::move_to(filter::Filter& filter, std::int64_t revision) const {
  while (!filter.finished() && filter.revisions() < revision) move_toward(filter, revision);
}

std::unique_ptr<filter::Filter> FilterTrack::at(int revision) const {
  if (revision >= length()) return frontier_->clone();
  auto filter = checkpoints_.at_or_before(revision)->clone();
  move_to(*filter, revision);
  return filter;
}

filter::Revision FilterTrack::revision_number(int revision) const {
  const auto filter = at(revision - 1);
  const Pick* pick = pick_from(revision - 1);
  return pick != nullptr && pick->revision == revision - 1 ? filter->step_unit(pick->unit) : filter->step();
}

int FilterTrack::first_revision_where(const Test& passes) const {
  std::unique_ptr<filter::Filter> failing;
  std::int64_t passing = length();
  for (const auto& checkpoint : checkpoints_.items()) {
    if (passes(checkpoint->domains())) {
      passing = checkpoint->revisions();
      break;
    }
    failing = checkpoint->clone();
  }
  while (failing && failing->revisions() + 1 < passing) {
    auto middle = failing->clone();
    move_to(*middle, (failing->revisions() + passing) / 2);
    if (passes(middle->domains())) {
      passing = middle->revisions();
    } else {
      failing = std::move(middle);
    }
  }
  return static_cast<int>(passing);
}

}  // namespace sudoku::replay
