#pragma once

#include <string>

#include "core/solve/catalogue.hpp"

namespace sudoku::cli {

// Help text made from the catalogue: the methods with their parameters at this size, the filters and the
// techniques.
std::string list_methods(const Shape& shape, bool with_explanations, solve::Methods scripts = {});
std::string list_filters();
std::string list_techniques();

}  // namespace sudoku::cli
