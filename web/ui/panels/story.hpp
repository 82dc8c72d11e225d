#pragma once

#include "web/ui/panels/panels.hpp"

// Pictures of what one event of a search did, made from whichever parts it has.
namespace sudoku::ui {

struct EventLook {
  const char* title;
  Colour colour;
};

EventLook look_of(search::EventKind kind);
void event_story(Box& space, const AppState& state, Memory& memory, const search::Event& event,
                 bool with_sentence);
void row_diagram(Box& space, const AppState& state, const search::Event& event, const search::RowWork& work);

}  // namespace sudoku::ui
