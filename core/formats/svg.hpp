#pragma once

#include <optional>
#include <string>

#include "core/grid/puzzle.hpp"

namespace sudoku::formats {

struct SvgOptions {
  std::optional<Grid> filled = {};      // values for the blank cells, of the puzzle's size
  std::optional<Domains> domains = {};  // shown in the cells still blank, with the pruned values struck out
};

// A picture of the puzzle under its title, on white. It needs no font file, style sheet or script.
std::string write_svg(const Puzzle& puzzle, const SvgOptions& options = {});

}  // namespace sudoku::formats
