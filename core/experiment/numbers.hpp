#pragma once

#include <string>

#include "core/base/text.hpp"

namespace sudoku::experiment {

// "0.50"
std::string fixed_text(double number, int decimals);
// Three significant digits, or every digit before the point; "–" for NaN and "∞" for infinity.
std::string rounded_text(double number);
// With a unit that suits it: "27.0 µs", "1.50 ms", "384 s".
std::string duration_text(double seconds);
// "51.5%"
std::string percent_text(double fraction);

}  // namespace sudoku::experiment
