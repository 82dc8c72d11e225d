#pragma once

#include "core/picture/scene.hpp"
#include "web/ui/state.hpp"

namespace sudoku::ui {

using picture::CellScene;

// What the grid shows of the state, with no geometry in it.
struct Scene : picture::Scene {
  Scene(const AppState& state, const Memory& memory);
  std::string describe(const Shape& shape, int cell) const;

  std::string title;           // whose values these are
  bool two_solutions = false;  // the cells where they differ are marked

 private:
  void add_run(const AppState& state);
};

}  // namespace sudoku::ui
