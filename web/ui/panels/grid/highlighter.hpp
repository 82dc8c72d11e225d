#pragma once

#include <functional>

#include "core/grid/highlight.hpp"
#include "web/ui/panels/grid/geometry.hpp"

namespace sudoku::ui {

// Draws the author's `highlight` over a grid. One that does not fit the puzzle draws nothing.
class Highlighter {
 public:
  explicit Highlighter(const AppState& state);

  // Marks the highlighted cells and units. Call it after the grid's lines are drawn.
  void draw(const Geometry& geometry) const;
  // Rings the highlighted values of a cell. `place_of` tells where one is drawn, or gives an empty box.
  void mark_values(int cell, const std::function<Box(int value)>& place_of) const;
  // The same, for a cell that shows one value, and for one whose candidates each have their own place.
  void mark_value(int cell, int value, const Box& box) const;
  void mark_candidates(int cell, const Geometry& geometry, ValueSet candidates) const;
  void draw_on_egg(const Box& box, const std::vector<Value>& values) const;

  // The candidates that the author has named in this very cell, as opposed to values highlighted everywhere.
  ValueSet named_in(int cell) const {
    return highlight_.candidates.empty() ? 0 : highlight_.candidates[cell];
  }
  // What to add to a cell's name in the DOM mirror.
  std::string describe(int cell) const;
  // Tells a screen reader all that is highlighted in the last item.
  void describe() const;

 private:
  const Shape& shape_;
  Highlight highlight_;
};

}  // namespace sudoku::ui
