#pragma once

#include "core/search/levy.hpp"
#include "core/search/partial/cleared_units.hpp"

// What cuckoo-repair tells a watcher.
namespace sudoku::search::repair_story {

inline constexpr std::array<std::string_view, 11> kPseudocode{
    "fill every nest by propagation",
    "while the best egg has an empty cell",
    "  for each nest",
    "    fly: clear a Lévy number of units of its egg",
    "    refill: place singles, choose when stuck, never undo",
    "    pick a nest at random",
    "    if the new egg is not much worse, lay it there",
    "  abandon the worst nests",
    "  give each the egg of one more flight, good or bad",
    "  if nothing has been gained for too long",
    "    restart: fill every nest afresh",
};

// Where a flight sets out from.
struct Origin {
  int nest;
  const PartialGrid& egg;
  bool abandoned;
};

[[gnu::cold]] Event flown(const Origin& origin, const Clearing& clearing, const Levy& levy, int length,
                          int shift);
[[gnu::cold]] Event refilled(const Origin& origin, const PartialGrid& egg, int choices);
[[gnu::cold]] Event compared(int nest, const PartialGrid& egg, int host, const PartialGrid& rival, bool laid);
[[gnu::cold]] Event abandoned(int nest, const PartialGrid& egg);
[[gnu::cold]] Event restarted(const std::vector<PartialGrid>& nests, int idle_iterations, bool has_beliefs,
                              bool by_belief);

}  // namespace sudoku::search::repair_story
