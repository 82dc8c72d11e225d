#pragma once

#include "web/ui/panels/grid/geometry.hpp"

// A variant's clues on any of the grids. core/picture/clues says what they look like.
namespace sudoku::ui {

// Either those that go between the cells' backgrounds and their values, or those on top of the grid's lines.
void draw_clues(const Geometry& geometry, bool on_top = false);
// Call this outside the grid's window, just after its item. It also tells a screen reader the rules.
void draw_clues_outside(const AppState& state, const Geometry& geometry);

// The puzzle's rules in sentences, and then in the setter's own words.
std::vector<std::string> rule_paragraphs(const AppState& state);
// It opens them in a dialog. The width is 0 for a classic puzzle.
float rules_button_width(const AppState& state);
void rules_button(ImVec2 size);

}  // namespace sudoku::ui
