#pragma once

#include <span>
#include <string_view>

#include "web/ui/box.hpp"

namespace sudoku::ui {

struct Curve {
  std::string_view label;
  std::span<const double> x;  // ascending
  std::span<const float> y;
  ImU32 colour = 0;
  float dash = 0;
  bool steps = false;  // holds each value until the next
};

struct Plot {
  std::string_view x_label;
  std::span<const Curve> curves;
  bool logarithmic = false;  // in x
  bool x_axis = true;
};

// The curves with axes, a legend of their last values, and a read-out under the pointer.
void plot(const Plot& plot, ImVec2 size);

}  // namespace sudoku::ui
