#pragma once

#include <GLES3/gl3.h>
#include <imgui.h>

// Draws Dear ImGui's frames with WebGL. Its own OpenGL back end saves and restores the GL state around every
// frame, and in a browser each of those queries waits for the GPU's process. Nothing else uses our context,
// so this one sets its state once and asks nothing.
namespace sudoku::ui {

// Sets up the GL state, once. Call it with the context that owns the font atlas current, before any font is
// added.
void start_back_end();
// A program of shaders/quad.glsl and this fragment shader.
GLuint make_program(const char* fragment_shader);
// Makes a program current, for the current frame's size.
void use_program(GLuint program);
// Sets every pixel of the scissor box, or else of the window, to this colour.
void clear_to(ImU32 colour);
// Adds to a list the command to do that to a box, as far as it is within the list's clipping.
void add_clear(ImDrawList& list, ImVec2 low, ImVec2 high, ImU32 colour);
void draw_frame(const ImDrawData& frame);

}  // namespace sudoku::ui
