#pragma once

#include "web/ui/box.hpp"
#include "web/ui/panels/grid/scene.hpp"
#include "web/ui/style/fonts.hpp"

namespace sudoku::ui {

// In the top right corner, so that a conflict shows by more than its colour.
void draw_conflict_flag(const Box& cell);

// Draws cells of one size, and knows where each value of a domain lies in them.
class CellPainter {
 public:
  // With `sparing`, a small cell leaves out its struck values, and the domain under its value.
  CellPainter(const Shape& shape, float size, bool domains, bool both_solutions, bool sparing = false);
  // A copy of this painter that draws every domain and every struck value.
  CellPainter in_full() const;
  static void draw_background(const Box& box, const CellScene& cell);
  // `pointed_at` is a value whose place is to be highlighted, or 0.
  void draw(const Box& box, const CellScene& cell, int pointed_at) const;
  // The struck value under the point, or 0.
  int struck_at(const Box& box, const CellScene& cell, ImVec2 point) const;
  // Where the value is drawn, as the cell's own or in its domain. The box is empty if it is not drawn.
  Box place_of(const Box& box, const CellScene& cell, int value) const;

 private:
  // How a domain is laid out: over the whole cell, or in a strip under its value.
  struct Slots {
    Slots(const Shape& shape, float size, bool strip);
    std::array<Box, kMaxSide> places;  // within the cell
    float type_size;
    std::optional<Symbols> symbols;  // none if they would be too small to read
  };

  const Slots& slots_for(const CellScene& cell) const { return cell.value == kBlank ? whole_ : strip_; }
  Box slot(const Box& box, const CellScene& cell, int value) const;
  bool shows_domain(const Box& box, const CellScene& cell) const;
  ValueSet struck_shown(const CellScene& cell) const { return spare_ ? cell.going : cell.struck; }
  void draw_contents(const Box& box, const CellScene& cell) const;
  void draw_domain(const Box& box, const CellScene& cell) const;
  void draw_dots(const Box& box, const CellScene& cell) const;

  int side_;
  bool domains_;
  bool both_solutions_;
  bool spare_;
  Slots whole_;
  Slots strip_;
  Symbols large_;
  Symbols large_bold_;
  Symbols medium_;
};

}  // namespace sudoku::ui
