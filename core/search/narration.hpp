#pragma once

#include <initializer_list>
#include <string>

#include "core/base/wording.hpp"
#include "core/search/search.hpp"

// Builders of events. They run only while somebody watches, so they are kept out of line, where one copy
// serves every method and the WebAssembly module stays small.
namespace sudoku::search {

using Sentence = std::initializer_list<Piece>;

// The nests that an event is about, as Event describes them. -1 stands for none.
struct NestRoles {
  int nest = -1;
  int laid_in = -1;
  int compared_with = -1;
};

Event event_of(EventKind kind, int line, NestRoles nests, Sentence sentence);
Event event_of(EventKind kind, int line, NestRoles nests, Egg egg, Sentence sentence);
// A remark about an egg that the search already has.
Event note_on(int line, Sentence caption, Egg egg, Sentence sentence);
// The search has just replaced its whole population.
Event restart_event(int line, const Search& search, Sentence sentence);

void add_parent(Event& event, Sentence label, int nest, Egg egg);
// Highlights the cells in which the event's egg differs from this one.
void highlight_changes(Event& event, const Egg& before);

// "cost 6", or "cost 6 + penalty 2"
std::string cost_in_words(int cost, int penalised_cost);

}  // namespace sudoku::search
