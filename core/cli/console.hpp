#pragma once

#include <string_view>

namespace sudoku::cli {

// Standard output, buffered. A closed pipe or a full disk throws Failure.
void print(std::string_view text);
void flush_output();

// A line on standard error, after whatever was printed before it.
void print_message(std::string_view message);

// The Clock of core/solve.
double steady_seconds();

}  // namespace sudoku::cli
