#pragma once

#include <span>

#include "web/ui/frame.hpp"
#include "web/ui/style/theme.hpp"

// Shapes for custom widgets, in the current window's draw list. Places are in pixels; the radius of a corner
// and the width of a line are in dp. Straight edges land on whole pixels, so they are sharp.
namespace sudoku::ui {

inline float length_of(ImVec2 vector) { return std::sqrt(vector.x * vector.x + vector.y * vector.y); }

void fill(const Box& box, ImU32 colour, float radius = 0);
void outline(const Box& box, ImU32 colour, float radius = 0, float width = 1);
// With a `dash`, the line is broken into pieces of about that many dp.
void stroke(std::span<const ImVec2> points, ImU32 colour, float width, float dash = 0);
void stroke(ImVec2 from, ImVec2 to, ImU32 colour, float width = 1, float dash = 0);
void disc(ImVec2 centre, float radius, ImU32 colour);
void ring(ImVec2 centre, float radius, ImU32 colour, float width = 1);
void arrow(ImVec2 from, ImVec2 to, ImU32 colour, float width);

}  // namespace sudoku::ui
