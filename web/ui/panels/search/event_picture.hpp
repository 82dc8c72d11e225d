#pragma once

#include "web/ui/panels/panels.hpp"

// Pictures of what one event of a search did, made from whichever parts it has.
namespace sudoku::ui {

ImU32 colour_of(search::EventKind kind);
void event_picture(const AppState& state, Memory& memory, const search::Event& event, bool with_sentence);
// How an operator made one row. Given less than `row_diagram_height`, it is drawn tighter, and notes that do
// not fit are only read out.
void row_diagram(const AppState& state, const search::Event& event, const search::RowWork& work,
                 float height);
float row_diagram_height(const AppState& state, const search::Event& event, const search::RowWork& work);

}  // namespace sudoku::ui
