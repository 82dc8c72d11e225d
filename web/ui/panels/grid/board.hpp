#pragma once

#include "web/ui/panels/grid/geometry.hpp"
#include "web/ui/panels/grid/scene.hpp"

// The parts of the grid panel.
namespace sudoku::ui {

// The grid itself, with its labels and costs.
void board(const AppState& state, Memory& memory, const Scene& scene, ImVec2 size, float zoom_by);
// What the colours of the values mean, on one line.
void grid_legend(const Scene& scene, const Box& box, bool with_struck = true);
// Why the selected value was struck, or else what the selected cell holds.
std::string selection_sentence(const AppState& state, const Scene& scene);
// The switches for domains and for unit costs.
void domains_button(Memory& memory, ImVec2 size);
void unit_costs_button(const AppState& state, Memory& memory, ImVec2 size);
bool shows_unit_costs(const AppState& state, const Memory& memory);

void select_cell(const AppState& state, int cell, int value = 0);
// Selects the next struck value of the selected cell, or the first again after the last.
void explain_next_value(const AppState& state, const Scene& scene);
// Acts on the keys pressed in the grid. If one meant something, returns the cell that is then selected.
std::optional<int> board_keys(const AppState& state, Memory& memory, const Scene& scene);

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
