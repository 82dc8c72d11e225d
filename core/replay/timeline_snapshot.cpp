// What a timeline shows at its position.
#include "core/base/wording.hpp"
#include "core/replay/population.hpp"
#include "core/replay/timeline.hpp"

namespace sudoku::replay {
namespace {

std::string filter_sentence(const FilterView& filter) {
  if (filter.last) return filter.last->sentence;
  return join({"Before filtering, ", counted(filter.open_cells, "open cell"), " hold ",
               counted(filter.candidates, "candidate"), " in all."});
}

std::string sentence_of(const Snapshot& snapshot, const solve::Outcome& outcome, bool by_operator) {
  const std::string filter = join({"The ", snapshot.filter.name, " filter"});
  if (outcome.solved_by_filter) return join({filter, " alone solved this puzzle, so no search was needed."});
  if (outcome.status == solve::Status::kSolved) {
    return join({"Solved in ", counted(outcome.iterations, "iteration"), " and ",
                 counted(outcome.evaluations, "evaluation"), ", and checked against the givens."});
  }
  if (outcome.status != solve::Status::kRunning) return outcome.message;
  if (!snapshot.search) return filter_sentence(snapshot.filter);
  const bool tell_event = by_operator || snapshot.position.operation > 0;
  if (snapshot.search->event && tell_event) return snapshot.search->event->sentence;
  const int cost = snapshot.search->best.cost;
  if (snapshot.position.iteration > 0) {
    return join({"After ", counted(static_cast<std::int64_t>(snapshot.position.iteration), "iteration"),
                 ", the best cost is ", cost, "."});
  }
  return join({snapshot.filter.name == "none" ? "There are " : join({filter, " left "}),
               counted(snapshot.filter.open_cells, "open cell"), ". The search starts at cost ", cost,
               " and must reach 0."});
}

}  // namespace

Snapshot Timeline::snapshot(const SnapshotRequest& request) {
  const solve::Outcome now = outcome();
  const int revision = position().revision.value_or(filter_.length());
  Snapshot snapshot{.position = position(),
                    .status = std::string(enum_name(now.status)),
                    .solved_by_filter = now.solved_by_filter,
                    .reached = search_ ? static_cast<double>(search_->reached()) : 0,
                    .reached_end = search_ && search_->reached_end(),
                    .starting_domains = puzzle_.domains().sets,
                    .filter = filter_.view(revision)};
  if (now.solution) snapshot.solution = now.solution->values;
  if (comparison_ && comparison_->is_complete())
    snapshot.comparison = comparison_->view(comparison_->length());
  const Shape& shape = puzzle_.shape();
  if (request.cell >= 0 && request.cell < shape.cells() && request.value >= 1 &&
      request.value <= shape.side()) {
    snapshot.explanation = filter_.explain(request.cell, request.value, revision);
  }
  if (search_ && !snapshot.position.revision) snapshot.search = search_view(request);
  snapshot.sentence = sentence_of(snapshot, now, request.by_operator);
  return snapshot;
}

SearchView Timeline::search_view(const SnapshotRequest& request) {
  const search::Search& search = search_->current();
  SearchView view{.best = search.best(),
                  .population = search.population(),
                  .evaluations = static_cast<double>(search.progress().evaluations),
                  .curves = search_->history().curves(search)};

  int lowest_cost = view.best.cost;
  const std::int64_t shown = shown_iteration();
  if (shown > 0 && (request.events || operation_ > 0)) {
    const std::vector<search::Event>& events = search_->events_of(shown);
    for (const search::Event& each : events) view.events.push_back({each.kind, each.sentence});
    for (int index = 0; index < operation_; ++index) {
      lay_eggs(events[index], view.population);
      for (const search::Egg& egg : view.population) lowest_cost = std::min(lowest_cost, egg.cost);
    }
    view.event_index = (operation_ > 0 ? operation_ : static_cast<int>(events.size())) - 1;
    if (view.event_index >= 0) view.event = events[view.event_index];
  }
  if (request.events && request.nest >= 0 && request.nest < std::ssize(view.population))
    view.lineage = search_->lineage(request.nest, shown, view.event_index + 1);
  view.agreement = agreement_of(view.population);
  if (operation_ > 0) {
    const double share = static_cast<double>(operation_) / static_cast<double>(view.events.size());
    search_->history().extend(view.curves, share, lowest_cost, view.population);
  }
  return view;
}

}  // namespace sudoku::replay
