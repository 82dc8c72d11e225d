#pragma once

#include <functional>

#include "web/ui/panels/grid/geometry.hpp"

// The child window in which a grid lies, and its input: the pointer, the keys, panning and zooming.
namespace sudoku::ui {

// Begins the window, which scrolls when the grid is zoomed. The cursor is then at the grid's origin. `help`
// names the keys.
Region grid_window(const Geometry& geometry, const char* help, bool takes_values, bool selects_several);
// Call this outside that window, whose ID comes from its parent's.
bool grid_has_focus();
// One invisible button over all the cells. Returns whether a press on it has just been released.
bool cells_button(const Geometry& geometry);

// Adds the rows and the cells to the DOM mirror. Returns the cell that was activated there, if one was.
std::optional<int> mirror_cells(const Geometry& geometry, const std::function<Node(int cell)>& node_of);

// The character just typed, in upper case, or 0. Going by it and not by the key suits every keyboard layout.
char typed();
// Delete or Backspace.
bool erase_key_pressed();
// The cell to which an arrow, Home or End moves, if one was pressed. From -1, which stands for no selection,
// each of them moves to the first cell.
std::optional<int> moved_by_key(int cell, int side);
void scroll_to_cell(const Geometry& geometry, int cell);
// The cells that the pointer has crossed since the last frame, in order. Only what is within `reach` of a
// cell's middle counts, so that a diagonal drag does not catch the cells beside it.
std::vector<int> swept_cells(const Geometry& geometry, float reach);
// Lets the last item be dragged to pan a zoomed grid, and notes that in `memory.panned`.
void follow_pan(Memory& memory);

// Whether the zoom buttons are shown.
bool offers_zoom(const Shape& shape, const Memory& memory);
// Two buttons of this size. Returns the factor that they ask to zoom by.
float zoom_buttons(const Shape& shape, const Memory& memory, ImVec2 size);
// Zooms about the pointer or the middle: by this factor, and by what the keys, the wheel or a pinch ask for.
void follow_zoom(const Geometry& geometry, Memory& memory, float zoom_by);

}  // namespace sudoku::ui
