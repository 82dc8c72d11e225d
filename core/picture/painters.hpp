#pragma once

#include "core/picture/canvas.hpp"
#include "core/picture/drawing.hpp"

// The two ways to fill a grid, and what they share.
namespace sudoku::picture {

inline constexpr int kValueSize = 72;

// Values, domains and conflicts, with the cells and units that are being worked on.
void paint_cells(Canvas& canvas, const Scene& scene, const Style& style);
// A step of a solving technique, as the argument that it makes among the candidates.
void paint_step(Canvas& canvas, const Scene& scene, const Style& style);

// These shade a cell and write a value. Each also draws the author's highlight, if it includes that cell or
// value.
void paint_ground(Canvas& canvas, const Style& style, int cell, Rgb colour);
void paint_value(Canvas& canvas, const Style& style, int cell, int value, const Font& font, Point centre);

// A variant's clues.
void paint_marks(Canvas& canvas, const std::vector<Mark>& marks);

// A user's text, safe in any place where the picture may stand.
std::string as_markup(std::string_view text);

}  // namespace sudoku::picture
