#pragma once

#include <functional>

#include "web/ui/panels/panels.hpp"

// What the watched grid and the played one share. Each is a child window, which scrolls when it is zoomed.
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
  ImVec2 origin;
  float size = 0;
};

// The room for the numbers of rows and columns, to the left of the window and above it.
float label_gutter();
// A square of cells with a whole number of pixels each, in a box that holds those numbers and any clues
// outside the grid too.
Box window_in(const Box& box, const Shape& shape, float gutter = label_gutter());

// With the clues that lie on them.
void draw_grid_lines(const Geometry& geometry);
void outline_unit(const Geometry& geometry, int unit, ImU32 colour, float radius, float width);
void fill_unit(const Geometry& geometry, int unit, ImU32 colour);
void draw_arrow(const Geometry& geometry, int from_cell, int to_cell);
// Call this outside the grid's window.
void draw_line_numbers(const Geometry& geometry);

// Adds the rows and the cells to the DOM mirror. Returns the cell that was activated there, if one was.
std::optional<int> mirror_cells(const Geometry& geometry, const std::function<Node(int cell)>& node_of);

// The character just typed, in upper case, or 0. Going by it and not by the key suits every keyboard layout.
char typed();
// The cell to which an arrow, Home or End moves, if one was pressed.
std::optional<int> moved_by_key(int cell, int side);
void scroll_to_cell(const Geometry& geometry, int cell);
// The cells that the pointer has crossed since the last frame, in order. Only what is within `reach` of a
// cell's middle counts, so that a diagonal drag does not catch the cells beside it.
std::vector<int> swept_cells(const Geometry& geometry, float reach);
// Lets the last item be dragged to pan a zoomed grid, and notes that in `memory.panned`.
void follow_pan(Memory& memory);

// Two buttons of this size. Returns the factor that they ask to zoom by.
float zoom_buttons(const Shape& shape, const Memory& memory, ImVec2 size);
// Zooms about the pointer or the middle: by this factor, and by what the keys, the wheel or a pinch ask for.
void follow_zoom(const Geometry& geometry, Memory& memory, float zoom_by);

}  // namespace sudoku::ui
