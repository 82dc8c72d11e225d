#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/grid/puzzle.hpp"

namespace sudoku::picture {

struct SheetOptions {
  std::optional<std::vector<Value>> filled = {};  // values for the blank cells, which then hide the domains
  std::optional<std::vector<ValueSet>> domains = {};  // shown with the pruned values struck out
  bool for_print = false;  // black on white, with the pencil marks that are part of the puzzle
};

// The puzzle under its title, on white, to be saved as a file or printed.
std::string draw_sheet(const Puzzle& puzzle, const SheetOptions& options = {});

}  // namespace sudoku::picture
