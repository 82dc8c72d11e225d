#pragma once

#include "core/search/method.hpp"

namespace sudoku::search {

const Method& tabu_method();

}  // namespace sudoku::search
