#pragma once

#include "core/search/method.hpp"

namespace sudoku::search {

const Method& swarm_method();

}  // namespace sudoku::search
