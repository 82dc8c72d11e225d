#pragma once

#include "core/search/method.hpp"

namespace sudoku::exact {

// The complete solver, as a method that can be watched beside the metaheuristics.
extern const search::Method kExact;

}  // namespace sudoku::exact
