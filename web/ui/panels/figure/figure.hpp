#pragma once

#include "web/ui/panels/panels.hpp"

// The view `figure`: the named panels alone, over the controls that the author has asked for.
namespace sudoku::ui {

inline constexpr FigureSizes kFigureSizes;
// The most width, in dp, that the controls and the sentence take. In a wider figure they are centred.
inline constexpr float kWidestBar = 640;

inline bool has_control(const AppState& state, Control control) {
  return std::ranges::count(state.figure.controls, control) > 0;
}

void figure_view(const AppState& state, Memory& memory);

// A place for each panel within a box of this size, in their order. If the panels would be too small there,
// the places run on below the box, and the caller must scroll.
std::vector<Box> arrange_panels(std::span<const Panel> panels, ImVec2 size);

// The buttons, the slider and the speed, on as many lines as they need.
float control_bar_height(const AppState& state, float width);
void control_bar(const AppState& state, Memory& memory, const Box& box);

}  // namespace sudoku::ui
