#pragma once

#include <memory>

#include "core/search/arguments.hpp"
#include "core/search/boxes/box_grid.hpp"
#include "core/search/metaheuristic.hpp"
#include "core/search/narration.hpp"

namespace sudoku::search {

inline constexpr Parameter kStrayPenalty{
    "stray-penalty",
    "Stray penalty",
    kInteger,
    0,
    10,
    2,
    "What the search charges, on top of the cost, for each value that the filter has ruled out of its cell."};

// The base of the methods whose eggs have a permutation in every box: `genetic`, `annealing` and `tabu`.
class BoxSearch : public Metaheuristic<BoxGrid> {
 protected:
  BoxSearch(const Problem& problem, const Arguments& arguments, std::uint32_t seed);

  const BoxDomains& domains() const { return *domains_; }
  const Shape& shape() const { return *domains_->domains.shape; }

  // Makes a random grid, and counts it as an evaluation.
  void fill(BoxGrid& grid);
  // "the 3 in r1c1 and the 7 in r2c3"
  std::string pair_in_words(const BoxGrid& grid, CellPair pair) const;

 private:
  std::shared_ptr<const BoxDomains> domains_;  // shared by the checkpoints of a run
};

// "cost 6", or "cost 6 + penalty 2" if the grid has strays.
std::string cost_in_words(const BoxGrid& grid);
// An event whose egg is `after` and whose parent is `before`, with the cells that changed highlighted.
Event change_event(EventKind kind, int line, NestRoles nests, const BoxGrid& before, const BoxGrid& after,
                   Sentence sentence);

}  // namespace sudoku::search
