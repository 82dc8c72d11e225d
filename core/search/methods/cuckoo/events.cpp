#include "core/grid/rules.hpp"
#include "core/search/methods/cuckoo/cuckoo_search.hpp"

namespace sudoku::search {

[[gnu::cold]] Event CuckooSearch::geometric_crossover_event(int i, bool pmx) {
  const NamedEgg own{"nest", i, nests_[i].egg};
  const NamedEgg best{"best egg", -1, egg_best_.egg};
  if (pmx) return crossover_event(line(kPmxLine), i, egg_i_.egg, {own, best});
  return crossover_event(line(kSortLine), i, egg_i_.egg,
                         {best, {"previous best egg", -1, egg_last_best_}, own});
}

[[gnu::cold]] Event CuckooSearch::geometric_mutation_event(int i, bool focused) {
  Event event = mutation_event(line(kMutateLine), i, egg_i_.egg);
  // The sentence begins with "Mutation", whose capital gives way to the new opening.
  const char* opening = domains().is_variant() ? "To mend a fault of the best egg, m"
                                               : "To supply a value that the best egg lacks, m";
  if (focused) event.sentence.replace(0, 1, opening);
  if (users_mutation_)
    event.sentence = join({"The script's mutation changes ", counted(std::ssize(event.cells), "cell"), "."});
  return event;
}

[[gnu::cold]] Event CuckooSearch::comparison_event(int i, int j, bool replaces) const {
  Event event =
      event_of(replaces ? EventKind::kReplace : EventKind::kReject, line(replaces ? kLayLine : kRejectLine),
               {.nest = i, .laid_in = replaces ? j : -1, .compared_with = j}, egg_i_.to_egg(),
               {"The new egg (", egg_i_.cost_in_words(), replaces ? ") is no worse" : ") is worse",
                " than the egg in nest ", j + 1, " (", nests_[j].cost_in_words(),
                replaces ? "), so it takes that nest." : "), so it is thrown away."});
  add_parent(event, {"nest ", j + 1}, j, nests_[j].to_egg());
  return event;
}

[[gnu::cold]] Event CuckooSearch::penalties_event(int nest) const {
  Event event = note_on(
      line(kPenaliseLine), {"nest ", nest + 1}, nests_[nest].to_egg(),
      {"No egg has beaten the best, so each ",
       domains().is_variant() ? "missing value and broken constraint" : "value missing from a column or box",
       " of nest ", nest + 1, " now carries a higher penalty",
       penalties_.has_just_faded() ? ", and then all penalties fade by 1."
                                   : ", which favours eggs that supply it."});
  const std::vector<int> costs = unit_costs({domains().shape(), event.egg->values});
  for (int unit = 0; unit < domains().shape().units(); ++unit) {
    if (costs[unit] > 0) event.units.push_back(unit);
  }
  return event;
}

[[gnu::cold]] Event CuckooSearch::best_event() const {
  return note_on(
      line(kBestLine), {"best egg"}, egg_best_.to_egg(),
      {"The best egg is now the one in nest ", best_nest_ + 1, " (", egg_best_.cost_in_words(), ")."});
}

[[gnu::cold]] Event CuckooSearch::abandonment_event(int nest) const {
  return event_of(EventKind::kAbandon, line(kAbandonLine), {nest}, nests_[nest].to_egg(),
                  {"Nest ", nest + 1, " holds one of the worst eggs (", nests_[nest].cost_in_words(),
                   "), so it is abandoned."});
}

[[gnu::cold]] Event CuckooSearch::flight_event(int nest, int length) {
  Event event = mutations_event(line(kBuildLine), nest, egg_i_.egg, {"best egg", -1, egg_best_.egg});
  event.sentence =
      join({"A Lévy flight of ", counted(length, "mutation"), " away from the best egg gives nest ", nest + 1,
            " a new egg (", egg_i_.cost_in_words(), ")."});
  if (const std::int64_t idle = length - std::ssize(event.rows); idle > 0 && !users_mutation_)
    event.sentence += join({" The domains allowed no swap in ", counted(idle, "mutation"), "."});
  event.flight = control_.flights().describe(length, "mutations");
  event.laid_in = nest;
  return event;
}

[[gnu::cold]] Event CuckooSearch::stagnation_event() const {
  return restart_event(line(kRestartLine), *this,
                       {"The cost has not fallen for ", counted(stagnation_.limit, "iteration"),
                        ", so every nest starts again with a random egg."});
}

}  // namespace sudoku::search
