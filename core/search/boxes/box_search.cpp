#include "core/search/boxes/box_search.hpp"

#include "core/search/arguments.hpp"

namespace sudoku::search {

[[gnu::cold]] BoxWorkshop::BoxWorkshop(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
    : random(seed),
      domains_(std::make_shared<BoxDomains>(problem.domains, whole_argument(arguments, "stray-penalty"))),
      record_(*domains_) {}

void BoxWorkshop::fill(BoxGrid& grid, Progress& progress) {
  grid.fill(random);
  if (progress.evaluations++ == 0 || grid.cost() < progress.best_cost) keep(grid, progress);
  progress.refuted = !domains_->fillable || (domains_->movable.empty() && grid.cost() > 0);
}

void BoxWorkshop::keep(const BoxGrid& grid, Progress& progress) {
  record_ = grid;
  progress.best_cost = grid.cost();
}

[[gnu::cold]] std::string BoxWorkshop::cost_in_words(const BoxGrid& grid) {
  if (grid.score() <= grid.cost()) return join({"cost ", grid.cost()});
  return join({"cost ", grid.cost(), " + penalty ", grid.score() - grid.cost()});
}

[[gnu::cold]] std::string BoxWorkshop::pair_in_words(const BoxGrid& grid, CellPair pair) const {
  const std::array<char, 2> first{symbol_of(grid[pair.first])};
  const std::array<char, 2> second{symbol_of(grid[pair.second])};
  return join({"the ", first.data(), " in ", shape().cell_name(pair.first), " and the ", second.data(),
               " in ", shape().cell_name(pair.second)});
}

[[gnu::cold]] void BoxWorkshop::show_change(Event& event, const BoxGrid& before, const BoxGrid& after) {
  add_parent(event, {"before"}, -1, before.egg());
  event.egg = after.egg();
  highlight_changes(event, event.parents.back().egg);
}

}  // namespace sudoku::search
