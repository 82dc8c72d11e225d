#pragma once

#include <span>
#include <string>

namespace sudoku::ui {

// Numbered lines, of which one may be lit. If it is to be followed, the window scrolls to it.
void pseudocode(std::span<const std::string> lines, int lit, bool follow, bool is_script = false);

}  // namespace sudoku::ui
