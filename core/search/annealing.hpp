#pragma once

#include "core/search/method.hpp"

namespace sudoku::search {

const Method& annealing_method();

}  // namespace sudoku::search
