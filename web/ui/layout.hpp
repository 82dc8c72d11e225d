#pragma once

#include "web/ui/state.hpp"

namespace sudoku::ui {

// Submits the whole interface, as one Dear ImGui window that fills the element.
void lay_out(const AppState& state, Memory& memory);

}  // namespace sudoku::ui
