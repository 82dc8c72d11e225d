#pragma once

#include <imgui.h>

// The one GLFW window. It is off screen, and every element of a page draws in it by turns. They also share
// its shaders, its buffers and its font atlas, which belong to a Dear ImGui context that shows nothing.
namespace sudoku::ui {

// Fails if there is no WebGL 2.
bool open_window();

// Makes a context for a view, and makes it current.
ImGuiContext* create_context();
// Comes before each of a view's frames. `round` is the view's own note of when it last called this.
void prepare_atlas(int& round);
// Draws the current context's frame over the colour, which is opaque or 0. The page sizes the window.
void render_frame(ImU32 background);

}  // namespace sudoku::ui
