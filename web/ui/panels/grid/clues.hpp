#pragma once

#include "web/ui/panels/grid/geometry.hpp"

// A variant's clues on any of the grids. core/picture/clues says what they look like.
namespace sudoku::ui {

// Draws the clues that lie between the cells' backgrounds and their values or, with `on_top`, those that lie
// over the grid's lines.
void draw_clues(const Geometry& geometry, bool on_top = false);
// Draws the clues that stand around the grid, and tells a screen reader the rules. Call it outside the grid's
// window, just after the grid's item.
void draw_clues_outside(const AppState& state, const Geometry& geometry);

// The puzzle's rules in sentences, and then in the setter's own words.
std::vector<std::string> rule_paragraphs(const AppState& state);
// The button that opens the rules in a dialog. Its width is 0 for a classic puzzle, which has no such button.
float rules_button_width(const AppState& state);
void rules_button(ImVec2 size);

}  // namespace sudoku::ui
