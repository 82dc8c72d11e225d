#pragma once

#include "web/ui/panels/grid/geometry.hpp"

// The parts of an exercise. The reader's cursor is the selected cell.
namespace sudoku::ui {

void exercise_board(const AppState& state, Memory& memory, const Box& box, float zoom_by);

// The cell that the keypad acts on, or -1.
int answered_cell(const AppState& state);
// The values that the reader can strike or write there, and those that are struck or written.
ValueSet offered_values(const AppState& state);
ValueSet chosen_values(const AppState& state);

// Strikes or writes a value in that cell, or takes it back. kBlank takes back all that is in the cell.
void switch_value(const AppState& state, int value);
void start_again(const AppState& state);
// Asks for the answer to be checked, or for the right one to be shown.
void hand_in(const AppState& state, ExerciseAction action);

// "r4c9, empty, candidates 1 and 2, struck 5"
std::string describe_exercise_cell(const AppState& state, int cell);

}  // namespace sudoku::ui
