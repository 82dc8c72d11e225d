#include <utility>

#include "core/search/rows/row_search.hpp"

namespace sudoku::search {
namespace {

[[gnu::cold]] std::string name_in_sentence(const Parent& parent) {
  return join({parent.nest < 0 ? "the " : "", parent.label});
}

[[gnu::cold]] RowSet rows_that_differ(const std::vector<Parent>& parents, int side) {
  RowSet rows = 0;
  for (const Parent& parent : parents) {
    for (int cell = 0; cell < side * side; ++cell) {
      if (parent.egg.values[cell] != parents[0].egg.values[cell]) rows |= RowSet{1} << (cell / side);
    }
  }
  return rows;
}

// Mutations work in place, so what each started from is found by undoing the logged swaps, last first.
// Returns the egg before them all.
[[gnu::cold]] PackedEgg undo_mutations(PackedEgg egg, std::vector<RowWork>& log) {
  for (auto work = log.rbegin(); work != log.rend(); ++work) {
    Value* values = egg.values_of(work->row);
    for (auto swap = work->swaps.rbegin(); swap != work->swaps.rend(); ++swap) {
      std::swap(values[swap->first], values[swap->second]);
    }
    work->before.assign(values, values + egg.side());
  }
  return egg;
}

}  // namespace

[[gnu::cold, gnu::noinline]] Event RowSearch::operator_event(EventKind kind, int line, int nest,
                                                             const PackedEgg& egg,
                                                             std::initializer_list<NamedEgg> parents) {
  // An egg between two operators has not been evaluated, so a copy is costed, and no evaluation is counted.
  const auto costed = [&](PackedEgg copy) {
    set_cost(copy);
    return copy.to_egg();
  };
  Event event = event_of(kind, line, {nest}, costed(egg), {});
  event.rows.swap(log_);
  for (const NamedEgg& parent : parents) {
    const std::string number = parent.nest < 0 ? "" : join({" ", parent.nest + 1});
    add_parent(event, {parent.noun, number}, parent.nest, costed(parent.egg));
  }
  // PMX changes a copy of its second parent, and the other operators a copy of their first.
  highlight_changes(event, event.parents[kind == EventKind::kPmx ? 1 : 0].egg);
  return event;
}

[[gnu::cold]] Event RowSearch::crossover_event(int line, int nest, const PackedEgg& child,
                                               std::initializer_list<NamedEgg> parents, int only_row) {
  const bool pmx = parents.size() == 2;
  Event event =
      operator_event(pmx ? EventKind::kPmx : EventKind::kSortingCrossover, line, nest, child, parents);
  const std::string first = name_in_sentence(event.parents[0]);
  const std::string second = name_in_sentence(event.parents[1]);
  const RowSet scope = only_row < 0 ? kAllRows : RowSet{1} << only_row;
  const int differing = __builtin_popcount(rows_that_differ(event.parents, child.side()) & scope);
  const int undone = differing - static_cast<int>(event.rows.size());
  std::string& sentence = event.sentence;
  sentence = pmx ? join({"PMX crosses ", first, " with ", second})
                 : join({"The sorting crossover mixes ", first, ", ", second, " and ",
                         name_in_sentence(event.parents[2])});
  if (only_row >= 0) sentence += join({" in row ", only_row + 1});
  if (differing == 0) {
    sentence += ", but they are the same, so the result is a copy.";
    return event;
  }
  sentence += ": ";
  if (only_row < 0) sentence += join({"in the ", counted(differing, "row"), " where they differ, "});
  sentence += pmx ? "a segment comes from the first and the rest from the second"
                  : "a random mask picks the parent that decides each cell";
  if (undone > 0) sentence += join({" (undone in ", counted(undone, "row"), " that left the domains)"});
  sentence += '.';
  return event;
}

[[gnu::cold]] Event RowSearch::mutation_event(int line, int nest, const PackedEgg& egg) {
  const PackedEgg before = undo_mutations(egg, log_);
  std::string sentence = "Mutation finds no swap that the domains allow, so nothing changes";
  if (!log_.empty()) {
    const RowWork& work = log_[0];
    const std::string moved = list_values(set_of(work.before[work.swaps[0].first]));
    const std::string partner = list_values(set_of(work.before[work.swaps[0].second]));
    sentence = join({"Mutation swaps the ", moved, " and the ", partner, " in row ", work.row + 1});
    if (work.swaps.size() > 1) {
      sentence += join({", then moves the ", moved, " on by ",
                        counted(std::ssize(work.swaps) - 1, "more swap"), " to a cell that allows it"});
    }
    if (!work.forbidden.empty()) {
      sentence += join({"; the domains ruled out ", counted(std::ssize(work.forbidden), "other partner"),
                        work.swaps.size() > 1 ? " for the first swap" : ""});
    }
  }
  Event event = operator_event(EventKind::kMutation, line, nest, egg, {{"before mutation", -1, before}});
  event.sentence = join({sentence, "."});
  return event;
}

[[gnu::cold]] Event RowSearch::mutations_event(int line, int nest, const PackedEgg& egg,
                                               const NamedEgg& parent) {
  undo_mutations(egg, log_);
  return operator_event(EventKind::kFlight, line, nest, egg, {parent});
}

}  // namespace sudoku::search
