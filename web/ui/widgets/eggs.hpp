#pragma once

#include "web/ui/frame.hpp"

namespace sudoku::ui {

// Collects eggs, and draws them all as small grids when the sheet is destroyed. Their values are written in
// if the cells are large enough.
class EggSheet {
 public:
  explicit EggSheet(const AppState& state) : state_(state) {}
  EggSheet(const EggSheet&) = delete;
  ~EggSheet();

  // Cells in which the egg differs from `reference` are marked.
  void add(const Box& box, const search::Egg& egg, const search::Egg& reference);

 private:
  struct Numeral {
    ImVec2 centre;
    Value value;
    bool conflict;
  };

  const AppState& state_;
  std::vector<Numeral> numerals_;
  std::vector<ImVec2> corners_;  // of the eggs, if they have irregular regions to outline
  float cell_size_ = 0;
};

// The largest size up to `most` at which a small grid's cells are whole pixels.
float even_size(const AppState& state, float most);

}  // namespace sudoku::ui
