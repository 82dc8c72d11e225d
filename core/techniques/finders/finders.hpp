#pragma once

#include "core/techniques/findings.hpp"
#include "core/techniques/survey.hpp"

namespace sudoku::techniques {

// Offers the steps of one technique that lie in one part of a position. The ladder says what a part is.
using Finder = void(const Survey& position, int part, Findings& findings);

Finder find_full_houses, find_hidden_singles, find_naked_singles;

}  // namespace sudoku::techniques
