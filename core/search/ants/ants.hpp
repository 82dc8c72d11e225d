#pragma once

#include "core/search/method.hpp"

namespace sudoku::search {

// The ant colony system of Lloyd and Amos, with best-value evaporation.
const Method& ants_method();

}  // namespace sudoku::search
