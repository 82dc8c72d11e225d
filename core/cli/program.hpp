#pragma once

#include <string>
#include <vector>

#include "core/solve/catalogue.hpp"

namespace sudoku::cli {

// Carries out a command line, less the program's name, and returns the exit status. --method may name one
// of the scripts as well as a built-in method.
int run_program(const std::vector<std::string>& arguments, solve::Methods scripts = {});

}  // namespace sudoku::cli
