#include "core/search/methods/cuckoo_repair/events.hpp"

#include "core/base/wording.hpp"

namespace sudoku::search::repair_story {

namespace {

enum Line { kFlyLine = 3, kRefillLine, kPickLine, kLayLine, kAbandonLine, kRebuildLine, kRestartLine = 10 };

[[gnu::noinline]] Event about(EventKind kind, Line line, int nest, const PartialGrid& egg) {
  return {.kind = kind, .line = line, .nest = nest, .egg = egg.egg(), .cells = egg.empty_cells()};
}

[[gnu::noinline]] Event descended(EventKind kind, Line line, const Origin& origin, const PartialGrid& egg) {
  Event event = about(kind, origin.abandoned ? kRebuildLine : line, origin.nest, egg);
  event.parents.push_back({numbered_sentence("nest #", {origin.nest + 1}), origin.nest, origin.egg.egg()});
  event.cells = egg.differences(origin.egg);
  return event;
}

}  // namespace

Event flown(const Origin& origin, const Clearing& clearing, const Levy& levy, int length, int shift) {
  Event event = descended(EventKind::kFlight, kFlyLine, origin, clearing.remains_of(origin.egg));
  event.units = clearing.units();
  event.flight = levy.describe(length, "units");
  // Self-tuning slides the distribution, and what would then pass the whole grid ends there.
  Flight& flight = *event.flight;
  flight.shortest += shift;
  for (; shift > 0; --shift) {
    const float beyond = flight.probabilities.back();
    flight.probabilities.pop_back();
    flight.probabilities.back() += beyond;
  }
  event.sentence = numbered_sentence("A flight of # unit~ clears # cell~ of the egg from nest #.",
                                     {length, static_cast<int>(event.cells.size()), origin.nest + 1});
  return event;
}

Event refilled(const Origin& origin, const PartialGrid& egg, int choices) {
  Event event = descended(EventKind::kBuild, kRefillLine, origin, egg);
  event.sentence = numbered_sentence(
      "The refill makes # choice~ and propagates the rest, which changes # cell~ and leaves # empty.",
      {choices, static_cast<int>(event.cells.size()), egg.cost()});
  if (origin.abandoned) event.laid_in = origin.nest;
  return event;
}

Event compared(int nest, const PartialGrid& egg, int host, const PartialGrid& rival, bool laid) {
  Event event = about(laid ? EventKind::kReplace : EventKind::kReject, kLayLine, nest, egg);
  const char* pattern = "With # empty cell~, the new egg loses to the one in nest #, which has #.";
  if (laid) {
    event.laid_in = host;
    pattern =
        egg.cost() <= rival.cost()
            ? "With # empty cell~, the new egg replaces the one in nest #, which has #."
            : "With # empty cell~, the new egg is near enough to replace the one in nest #, which has #.";
  }
  event.compared_with = host;
  event.sentence = numbered_sentence(pattern, {egg.cost(), host + 1, rival.cost()});
  return event;
}

Event abandoned(int nest, const PartialGrid& egg) {
  Event event = about(EventKind::kAbandon, kAbandonLine, nest, egg);
  event.sentence = numbered_sentence("Nest # is among the worst, with # empty cell~, and is abandoned.",
                                     {nest + 1, egg.cost()});
  return event;
}

Event restarted(const std::vector<PartialGrid>& nests, int idle_iterations, bool has_beliefs,
                bool by_belief) {
  std::string sentence =
      numbered_sentence("After # iteration~ with no gain, every nest is filled afresh", {idle_iterations});
  if (has_beliefs)
    sentence += by_belief ? ", and choices follow beliefs again" : ", and choices are now random";
  return {.kind = EventKind::kRestart,
          .line = kRestartLine,
          .sentence = sentence + '.',
          .population = eggs_of(nests)};
}

}  // namespace sudoku::search::repair_story
