#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "core/base/wording.hpp"
#include "core/search/rows/row_domains.hpp"

// Events in words. Nothing here is on a hot path, so it is all written for small code.
namespace sudoku::search {

Event event_of(EventKind kind, int line, int nest, std::initializer_list<Piece> sentence);
void add_parent(Event& event, std::initializer_list<Piece> label, int nest, const Egg& egg);
// Highlights the cells in which the event's egg differs from this one.
void highlight_changes(Event& event, const Egg& before);

// A parent of a row operator. It is "`noun` N" if it has a nest, and `noun` alone if not.
struct Source {
  const char* noun;
  int nest;
  const PackedEgg* egg;
};

// What a row operator has just made. These functions empty the log, and cost the egg for show only.
struct Handiwork {
  int line;
  int nest;
  const PackedEgg& egg;
  const RowDomains& domains;
  std::vector<RowWork>& log;
};

// PMX with two parents, the sorting crossover with three.
Event crossover_event(const Handiwork& work, std::initializer_list<Source> parents, int only_row = -1);
Event mutation_event(const Handiwork& work);
// Mutations of `from`, one after another. The caller gives it a sentence.
Event walk_event(const Handiwork& work, Source from);

}  // namespace sudoku::search
