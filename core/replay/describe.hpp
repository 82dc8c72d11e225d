#pragma once

#include "core/replay/descriptions.hpp"
#include "core/solve/catalogue.hpp"

namespace sudoku::replay {

// Defaults may depend on the grid's size and rules.
Catalogue describe_catalogue(const Shape& shape, const Rules& rules = {}, solve::Methods scripts = {});

}  // namespace sudoku::replay
