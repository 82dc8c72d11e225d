#include "core/search/narration.hpp"

#include <algorithm>
#include <utility>

#include "core/search/rows/cost.hpp"

namespace sudoku::search {
namespace {

[[gnu::cold]] Egg costed_for_show(PackedEgg egg, const RowDomains& domains) {
  evaluate(egg, domains);
  return egg.unpacked();
}

[[gnu::cold]] void add_source(Event& event, Source source, const RowDomains& domains) {
  const Egg egg = costed_for_show(*source.egg, domains);
  if (source.nest < 0) return add_parent(event, {source.noun}, -1, egg);
  add_parent(event, {source.noun, " ", source.nest + 1}, source.nest, egg);
}

[[gnu::cold]] Event event_from(EventKind kind, const Handiwork& work) {
  Event event = event_of(kind, work.line, work.nest, {});
  event.egg = costed_for_show(work.egg, work.domains);
  event.rows.swap(work.log);
  return event;
}

[[gnu::cold]] std::string name_in_sentence(const Parent& parent) {
  return join({parent.nest < 0 ? "the " : "", parent.label});
}

[[gnu::cold]] RowSet rows_in_dispute(const std::vector<Parent>& parents, int side) {
  RowSet rows = 0;
  for (const Parent& parent : parents) {
    for (int cell = 0; cell < side * side; ++cell) {
      if (parent.egg.values[cell] != parents[0].egg.values[cell]) rows |= RowSet{1} << (cell / side);
    }
  }
  return rows;
}

}  // namespace

[[gnu::cold, gnu::noinline]] Event event_of(EventKind kind, int line, int nest,
                                            std::initializer_list<Piece> sentence) {
  return {.kind = kind, .line = line, .sentence = join(sentence), .nest = nest};
}

[[gnu::cold, gnu::noinline]] void add_parent(Event& event, std::initializer_list<Piece> label, int nest,
                                             const Egg& egg) {
  event.parents.push_back({join(label), nest, egg});
}

[[gnu::cold]] void highlight_changes(Event& event, const Egg& before) {
  for (std::size_t cell = 0; cell < before.values.size(); ++cell) {
    if (before.values[cell] != event.egg->values[cell]) event.cells.push_back(static_cast<int>(cell));
  }
}

[[gnu::cold]] Event crossover_event(const Handiwork& work, std::initializer_list<Source> parents,
                                    int only_row) {
  const bool pmx = parents.size() == 2;
  Event event = event_from(pmx ? EventKind::kPmx : EventKind::kSortingCrossover, work);
  for (const Source& parent : parents) add_source(event, parent, work.domains);
  const Parent& base = event.parents[pmx ? 1 : 0];
  highlight_changes(event, base.egg);

  const std::string first = name_in_sentence(event.parents[0]);
  const std::string second = name_in_sentence(event.parents[1]);
  const RowSet scope = only_row < 0 ? ~RowSet{0} : RowSet{1} << only_row;
  const int disputed = __builtin_popcount(rows_in_dispute(event.parents, work.egg.side()) & scope);
  const int undone = disputed - static_cast<int>(event.rows.size());
  std::string& sentence = event.sentence;
  sentence = pmx ? join({"PMX crosses ", first, " with ", second})
                 : join({"The sorting crossover mixes ", first, ", ", second, " and ",
                         name_in_sentence(event.parents[2])});
  if (only_row >= 0) sentence += join({" in row ", only_row + 1});
  if (disputed == 0) {
    sentence += ", but they are the same, so the result is a copy.";
    return event;
  }
  sentence += ": ";
  if (only_row < 0) sentence += join({"in the ", counted(disputed, "row"), " where they differ, "});
  sentence += pmx ? "a segment comes from the first and the rest from the second"
                  : "a random mask picks the parent that decides each cell";
  if (undone > 0) sentence += join({" (undone in ", counted(undone, "row"), " that left the domains)"});
  sentence += '.';
  return event;
}

[[gnu::cold]] Event mutation_event(const Handiwork& work) {
  Event event = event_from(EventKind::kMutation, work);
  PackedEgg before = work.egg;
  if (event.rows.empty()) {
    event.sentence = "Mutation finds no swap that the domains allow, so nothing changes.";
  } else {
    const RowWork& row = event.rows[0];
    Value* values = before.values_of(row.row);
    for (auto swap = row.swaps.rbegin(); swap != row.swaps.rend(); ++swap) {
      std::swap(values[swap->first], values[swap->second]);
    }
    const std::array<char, 2> moved{symbol_of(values[row.swaps[0].first])};
    const std::array<char, 2> partner{symbol_of(values[row.swaps[0].second])};
    event.sentence =
        join({"Mutation swaps the ", moved.data(), " and the ", partner.data(), " in row ", row.row + 1});
    if (row.swaps.size() > 1) {
      event.sentence +=
          join({", then moves the ", moved.data(), " on by ",
                counted(static_cast<int>(row.swaps.size()) - 1, "more swap"), " to a cell that allows it"});
    }
    if (!row.forbidden.empty()) {
      event.sentence += join(
          {"; the domains ruled out ", counted(static_cast<int>(row.forbidden.size()), "other partner")});
    }
    event.sentence += '.';
  }
  add_source(event, {"before mutation", -1, &before}, work.domains);
  highlight_changes(event, event.parents[0].egg);
  return event;
}

[[gnu::cold]] Event walk_event(const Handiwork& work, Source from) {
  Event event = event_from(EventKind::kFlight, work);
  add_source(event, from, work.domains);
  highlight_changes(event, event.parents[0].egg);
  return event;
}

}  // namespace sudoku::search
