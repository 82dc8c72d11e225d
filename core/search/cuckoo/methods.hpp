#pragma once

#include "core/search/method.hpp"

namespace sudoku::search {

const Method& cuckoo_method();
const Method& cuckoo_literal_method();

}  // namespace sudoku::search
