#pragma once

#include "web/ui/panels/panels.hpp"

// The layout and the lines that the watched grid, the played one and that of an exercise share.
namespace sudoku::ui {

// Where the cells are. `window` is the part of the screen through which they are seen.
struct Geometry {
  Box whole() const { return Box::at(origin, ImVec2{size, size} * shape.side()); }
  Box cell(int index) const {
    return Box::at(origin + ImVec2(shape.column_of(index), shape.row_of(index)) * size, {size, size});
  }
  ImVec2 place(picture::Spot spot) const { return origin + ImVec2{spot.x, spot.y} * size; }
  // The part of a cell that is clear of cages and their sums.
  Box candidate_area(int index) const {
    const auto [corner, share] = frame().artwork.candidates;
    return Box::at(cell(index).min() + ImVec2{corner.x, corner.y} * size, ImVec2{share, share} * size);
  }
  // Only for a unit that is a rectangle.
  Box unit(int index) const {
    const ImVec2 corner = cell(shape.cells_of(index).front()).min();
    return Box::at(corner, cell(shape.cells_of(index).back()).max() - corner);
  }
  int cell_at(ImVec2 point) const {
    const auto line = [&](float offset) { return std::clamp<int>(offset / size, 0, shape.side() - 1); };
    return line(point.y - origin.y) * shape.side() + line(point.x - origin.x);
  }
  float size_at(float zoom) const { return std::floor(window.w / shape.side() * zoom); }
  // The window with the clues that stand outside it, which do not zoom.
  Box with_margins() const {
    const picture::Artwork& art = frame().artwork;
    const ImVec2 before = ImVec2{art.before.x, art.before.y} * size_at(1);
    return Box::at(window.min() - before,
                   window.size() + before + ImVec2{art.after.x, art.after.y} * size_at(1));
  }

  const Shape& shape;
  Box window;
  ImVec2 origin;   // the first cell's corner, which may be scrolled out of the window
  float size = 0;  // of a cell
};

// The room for the numbers of rows and columns, to the left of the window and above it.
float label_gutter();
// The largest square for the cells, at a whole number of pixels each, that leaves room in the box for those
// numbers and for any clues outside the grid.
Box window_in(const Box& box, const Shape& shape, float gutter = label_gutter());

// Also draws the clues that lie over the lines.
void draw_grid_lines(const Geometry& geometry);
void outline_unit(const Geometry& geometry, int unit, ImU32 colour, float radius, float width);
void fill_unit(const Geometry& geometry, int unit, ImU32 colour);
void draw_arrow(const Geometry& geometry, int from_cell, int to_cell);
// Call this outside the grid's window.
void draw_line_numbers(const Geometry& geometry);

}  // namespace sudoku::ui
