#pragma once

#include <imgui.h>

// The one GLFW window. It is off screen, and every element of a page draws in it by turns.
namespace sudoku::ui {

// Fails if there is no WebGL 2.
bool open_window();
// The window grows to the largest frame that it has held.
void clear_window(ImVec2 frame_size, ImU32 colour);

}  // namespace sudoku::ui
