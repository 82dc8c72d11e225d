#pragma once

#include "core/search/boxes/box_grid.hpp"
#include "core/search/narration.hpp"

namespace sudoku::search {

inline constexpr Parameter kStrayPenalty{
    "stray-penalty",
    "Stray penalty",
    Parameter::Kind::kInteger,
    0,
    10,
    2,
    "What the search charges, on top of the cost, for each value that the filter has ruled out of its cell."};

// What the searches on BoxGrids have in common: the domains, the random numbers and the best grid so far.
class BoxWorkshop {
 public:
  BoxWorkshop(const Problem& problem, const Arguments& arguments, std::uint32_t seed);

  const BoxDomains& domains() const { return *domains_; }
  const Shape& shape() const { return *domains_->domains.shape; }
  const BoxGrid& record() const { return record_; }

  // A random grid, counted as an evaluation. It refutes a puzzle that has no grid, or only this wrong one.
  void fill(BoxGrid& grid, Progress& progress);
  void keep_if_best(const BoxGrid& grid, Progress& progress) {
    if (grid.cost() < progress.best_cost) keep(grid, progress);
  }

  // "cost 6", or "cost 6 + penalty 2" if it has strays.
  static std::string cost_in_words(const BoxGrid& grid);
  // "the 3 in r1c1 and the 7 in r2c3"
  std::string pair_in_words(const BoxGrid& grid, CellPair pair) const;
  // Gives an event its result, the grid that it came from, and the cells that changed.
  static void show_change(Event& event, const BoxGrid& before, const BoxGrid& after);

  Random random;

 private:
  void keep(const BoxGrid& grid, Progress& progress);

  std::shared_ptr<const BoxDomains> domains_;
  BoxGrid record_;
};

}  // namespace sudoku::search
