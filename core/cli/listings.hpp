#pragma once

#include <string>

#include "core/solve/catalogue.hpp"

namespace sudoku::cli {

// Help text made from the catalogue: each method with its parameters at this size, and each filter.
std::string list_methods(const Shape& shape, bool with_explanations, solve::Methods scripts = {});
std::string list_filters();
std::string list_techniques();

}  // namespace sudoku::cli
