#pragma once

#include "web/ui/panels/grid/geometry.hpp"

// The editor's tools for a variant's rules. The user chooses some cells, which make the state's draft, and
// then adds a clue there or erases what is there. core/variants/editing.hpp says what comes of that.
namespace sudoku::ui {

inline constexpr const char* kDrawingKeys =
    "Arrow keys move, and Space or Shift chooses cells. Digits give the value. Enter adds the clue, and "
    "Delete erases.";

// The choice of what to draw: givens, regions, or one of the rules.
void tool_combo(const AppState& state, ImVec2 size);
// The controls for the chosen rule, which take the keypad's place.
void rule_tools(const AppState& state, ImVec2 size);
// What to do next, in a line.
const char* drawing_hint(const AppState& state);

// Call the four functions below inside the grid's window.
void draw_by_pointer(const AppState& state, Memory& memory, const Geometry& geometry);
// If a key meant something, returns the cell that is then selected.
std::optional<int> drawing_keys(const AppState& state);
// Adds the cell to the draft, or takes it out.
void switch_drafted(const AppState& state, int cell);
void draw_draft(const AppState& state, const Geometry& geometry);

}  // namespace sudoku::ui
