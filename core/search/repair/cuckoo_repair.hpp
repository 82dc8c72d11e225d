#pragma once

#include "core/search/method.hpp"

namespace sudoku::search {

const Method& cuckoo_repair_method();

}  // namespace sudoku::search
