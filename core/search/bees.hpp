#pragma once

#include "core/search/method.hpp"

namespace sudoku::search {

const Method& bees_method();

}  // namespace sudoku::search
