#include "core/search/narration.hpp"

#include <utility>

namespace sudoku::search {

[[gnu::cold, gnu::noinline]] Event event_of(EventKind kind, int line, NestRoles nests, Sentence sentence) {
  return {.kind = kind,
          .line = line,
          .sentence = join(sentence),
          .nest = nests.nest,
          .laid_in = nests.laid_in,
          .compared_with = nests.compared_with};
}

[[gnu::cold, gnu::noinline]] Event event_of(EventKind kind, int line, NestRoles nests, Egg egg,
                                            Sentence sentence) {
  Event event = event_of(kind, line, nests, sentence);
  event.egg = std::move(egg);
  event.caption = kind == EventKind::kAbandon                                 ? "abandoned"
                  : kind == EventKind::kReplace || kind == EventKind::kReject ? "new"
                                                                              : "result";
  return event;
}

[[gnu::cold, gnu::noinline]] Event note_on(int line, Sentence caption, Egg egg, Sentence sentence) {
  Event event = event_of(EventKind::kNote, line, {}, std::move(egg), sentence);
  event.caption = join(caption);
  return event;
}

[[gnu::cold, gnu::noinline]] Event restart_event(int line, const Search& search, Sentence sentence) {
  Event event = event_of(EventKind::kRestart, line, {}, sentence);
  event.population = search.population();
  return event;
}

[[gnu::cold, gnu::noinline]] void add_parent(Event& event, Sentence label, int nest, Egg egg) {
  event.parents.push_back({join(label), nest, std::move(egg)});
}

[[gnu::cold, gnu::noinline]] void highlight_changes(Event& event, const Egg& before) {
  for (std::size_t cell = 0; cell < before.values.size(); ++cell) {
    if (before.values[cell] != event.egg->values[cell]) event.cells.push_back(static_cast<int>(cell));
  }
}

[[gnu::cold, gnu::noinline]] std::string cost_in_words(int cost, int penalised_cost) {
  if (penalised_cost <= cost) return join({"cost ", cost});
  return join({"cost ", cost, " + penalty ", penalised_cost - cost});
}

}  // namespace sudoku::search
