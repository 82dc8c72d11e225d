#pragma once

#include <span>

#include "web/ui/panels/grid/geometry.hpp"

namespace sudoku::ui {

// The position in which a step is taken. Each span has an item a cell.
struct GridUnderStep {
  std::span<const Value> givens;
  std::span<const Value> filled;         // the givens too
  std::span<const ValueSet> candidates;  // empty, to draw only those that the step speaks of
  ImU32 filled_colour = 0;
  int wrong_cell = -1;
  Rules rules = {};
};

// Draws the whole grid with a step on it, for a hint or an exercise's answer.
void draw_step_on_grid(const Geometry& geometry, techniques::Step step, const GridUnderStep& grid);

}  // namespace sudoku::ui
