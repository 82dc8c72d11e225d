#include "core/search/boxes/box_search.hpp"

namespace sudoku::search {

[[gnu::cold]] BoxSearch::BoxSearch(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
    : Metaheuristic(seed),
      domains_(std::make_shared<BoxDomains>(problem.domains, whole_argument(arguments, "stray-penalty"))) {}

[[gnu::noinline]] void BoxSearch::fill(BoxGrid& grid) {
  grid.fill(random_);
  count_evaluation(grid);
  // If no cell can move, this is the only grid, so its having a cost proves that there is no solution.
  progress_.refuted = !domains_->fillable || (domains_->movable.empty() && grid.cost() > 0);
}

[[gnu::cold]] std::string BoxSearch::pair_in_words(const BoxGrid& grid, CellPair pair) const {
  return join({"the ", list_values(set_of(grid[pair.first])), " in ", shape().cell_name(pair.first),
               " and the ", list_values(set_of(grid[pair.second])), " in ", shape().cell_name(pair.second)});
}

[[gnu::cold, gnu::noinline]] std::string cost_in_words(const BoxGrid& grid) {
  return cost_in_words(grid.cost(), grid.penalised_cost());
}

[[gnu::cold, gnu::noinline]] Event change_event(EventKind kind, int line, NestRoles nests,
                                                const BoxGrid& before, const BoxGrid& after,
                                                Sentence sentence) {
  Event event = event_of(kind, line, nests, after.to_egg(), sentence);
  add_parent(event, {"before"}, -1, before.to_egg());
  highlight_changes(event, event.parents[0].egg);
  return event;
}

}  // namespace sudoku::search
