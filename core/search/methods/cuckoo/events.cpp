#include "core/grid/rules.hpp"
#include "core/search/methods/cuckoo/cuckoo_search.hpp"

namespace sudoku::search {

[[gnu::cold]] std::string CuckooSearch::cost_in_words(const Nest& nest) {
  if (nest.burden == nest.egg.cost) return join({"cost ", nest.egg.cost});
  return join({"cost ", nest.egg.cost, " + penalty ", nest.burden - nest.egg.cost});
}

[[gnu::cold]] Event CuckooSearch::tell_crossover(int nest, bool pmx) {
  const Handiwork work = shop_.handiwork(pmx ? lines_->pmx : lines_->sorting, nest, new_.egg);
  const Source own{"nest", nest, &nests_[nest].egg};
  const Source best{"best egg", -1, &best_.egg};
  if (pmx) return crossover_event(work, {own, best});
  return crossover_event(work, {best, {"previous best egg", -1, &last_best_}, own});
}

[[gnu::cold]] Event CuckooSearch::tell_mutation(int nest, bool focused) {
  Event event = mutation_event(shop_.handiwork(lines_->mutation, nest, new_.egg));
  if (focused)
    event.sentence = join({"To supply a value that the best egg lacks, m", event.sentence.c_str() + 1});
  return event;
}

[[gnu::cold]] Event CuckooSearch::tell_comparison(int nest, int host, bool replaces) const {
  Event event = event_of(replaces ? EventKind::kReplace : EventKind::kReject,
                         replaces ? lines_->replace : lines_->reject, nest,
                         {"The new egg (", cost_in_words(new_), replaces ? ") is no worse" : ") is worse",
                          " than the egg in nest ", host + 1, " (", cost_in_words(nests_[host]),
                          replaces ? "), so it takes that nest." : "), so it is thrown away."});
  add_parent(event, {"nest ", host + 1}, host, nests_[host].egg.unpacked());
  event.egg = new_.egg.unpacked();
  event.compared_with = host;
  event.laid_in = replaces ? host : -1;
  return event;
}

[[gnu::cold]] Event CuckooSearch::tell_penalties(int nest, bool faded) const {
  Event event =
      event_of(EventKind::kNote, lines_->penalise, -1,
               {"No egg has beaten the best, so each value missing from a column or box of nest ", nest + 1,
                " now carries a higher penalty",
                faded ? ", and then all penalties fade by 1." : ", which favours eggs that supply it."});
  event.egg = nests_[nest].egg.unpacked();
  const std::vector<int> costs = unit_costs({shop_.domains().shape(), event.egg->values});
  for (int unit = 0; unit < shop_.domains().shape().units(); ++unit) {
    if (costs[unit] > 0) event.units.push_back(unit);
  }
  return event;
}

[[gnu::cold]] Event CuckooSearch::tell_best() const {
  Event event =
      event_of(EventKind::kNote, lines_->find_best, -1,
               {"The best egg is now the one in nest ", best_nest_ + 1, " (", cost_in_words(best_), ")."});
  event.egg = best_.egg.unpacked();
  return event;
}

[[gnu::cold]] Event CuckooSearch::tell_abandonment(int nest) const {
  Event event = event_of(EventKind::kAbandon, lines_->abandon, nest,
                         {"Nest ", nest + 1, " holds one of the worst eggs (", cost_in_words(nests_[nest]),
                          "), so it is abandoned."});
  event.egg = nests_[nest].egg.unpacked();
  return event;
}

[[gnu::cold]] Event CuckooSearch::tell_flight(int nest, int length) {
  Event event = walk_event(shop_.handiwork(lines_->build, nest, new_.egg), {"best egg", -1, &best_.egg});
  event.sentence =
      join({"A Lévy flight of ", counted(length, "mutation"), " away from the best egg gives nest ", nest + 1,
            " a new egg (", cost_in_words(new_), ")."});
  event.flight = controls_.flights().describe(length, "mutations");
  event.laid_in = nest;
  return event;
}

[[gnu::cold]] Event CuckooSearch::tell_restart() const {
  Event event = event_of(EventKind::kRestart, lines_->restart, -1,
                         {"The cost has not fallen for ", counted(additions_.restart, "iteration"),
                          ", so every nest starts again with a random egg."});
  event.population = population();
  return event;
}

}  // namespace sudoku::search
