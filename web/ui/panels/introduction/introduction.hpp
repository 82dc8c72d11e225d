#pragma once

#include "web/ui/panels/panels.hpp"

// The first minute: what the app's own page shows when its address holds no link.
namespace sudoku::ui {

// The name, what the app is, and the three ways in, beside the puzzle as given.
void welcome(const AppState& state, Memory& memory);
// A chapter of the story: its words and controls, beside the panels that it speaks of.
void story(const AppState& state, Memory& memory);

}  // namespace sudoku::ui
