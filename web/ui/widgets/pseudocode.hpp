#pragma once

#include <span>
#include <string>

namespace sudoku::ui {

// Numbered lines, with the one at index `lit` highlighted, or none for -1. With `follow`, the window scrolls
// to that line. In a script, an underscore does not start a subscript.
void pseudocode(std::span<const std::string> lines, int lit, bool follow, bool is_script = false);

}  // namespace sudoku::ui
