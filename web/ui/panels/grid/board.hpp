#pragma once

#include "web/ui/panels/grid/scene.hpp"
#include "web/ui/panels/panels.hpp"

// The parts of the grid panel.
namespace sudoku::ui {

// The grid itself, with its labels and costs. It is a child window, which scrolls when it is zoomed.
void board(const AppState& state, Memory& memory, const Scene& scene, ImVec2 size, float zoom_by);
bool shows_unit_costs(const AppState& state, const Memory& memory);
float most_zoom(const Shape& shape);
inline constexpr float kZoomStep = 1.5F;

void select_cell(const AppState& state, int cell, int value = 0);
void explain_next_value(const AppState& state, const Scene& scene);
// Acts on the keys pressed in the grid. If one meant something, returns the cell that is then selected.
std::optional<int> board_keys(const AppState& state, Memory& memory, const Scene& scene);
// The factor by which this frame's keys, wheel or pinch ask to zoom, in the grid's window.
float zoom_input();

// Writes in the selected cell and moves on to the next, so that a puzzle can be typed in reading order.
// Returns the cell that is then selected.
int enter_value(const AppState& state, Memory& memory, int value);
// Takes back the value just typed, as Backspace does in a line of text. With none, it erases the selected
// cell.
int erase_value(const AppState& state, Memory& memory);

// The keypad and the editing tools.
float editor_height(const Shape& shape, float width);
void editor(const AppState& state, Memory& memory);

}  // namespace sudoku::ui
