#pragma once

#include "core/search/method.hpp"

namespace sudoku::search {

const Method& genetic_method();

}  // namespace sudoku::search
