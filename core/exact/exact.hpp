#pragma once

#include "core/search/method.hpp"

namespace sudoku::exact {

// The complete solver, as a method that can be watched beside the metaheuristics.
const search::Method& exact_method();

}  // namespace sudoku::exact
