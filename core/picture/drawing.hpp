#pragma once

#include <string>

#include "core/base/palette.hpp"
#include "core/grid/highlight.hpp"
#include "core/picture/scene.hpp"

namespace sudoku::picture {

// How a scene is to be drawn.
struct Style {
  const Palette* palette = &kLightPalette;
  bool domains = true;
  bool unit_costs = false;
  int selected = -1;  // the selected cell, if any
  Highlight highlight = {};
  std::string title = {};
  std::string description = {};  // for a reader who cannot see the picture; the values of the cells are added
  bool is_sheet = false;         // for a file or a printout, which shows its title and has a fixed size
};

// The grid as SVG, on a background of its own. It has no id, style sheet, script or blank line, and is ASCII,
// so it can stand in a file, in HTML, in Markdown and in a Vue template.
std::string draw(const Scene& scene, const Style& style);

}  // namespace sudoku::picture
