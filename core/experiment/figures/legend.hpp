#pragma once

#include <string>
#include <string_view>

#include "core/experiment/figures/drawing.hpp"
#include "core/experiment/numbers.hpp"

namespace sudoku::experiment {

// Keys that flow like words above a plot.
class Legend {
 public:
  static constexpr double kKeyWidth = 26;

  struct Spot {
    double x;  // the key's middle
    double y;
  };

  explicit Legend(double width) : width_(width) {}

  // Writes the label, and returns where in `svg` to draw its key.
  Spot add(std::string_view label) {
    const int room = static_cast<int>((width_ - 2 * kMargin - kKeyWidth) / Drawing::kCharacterWidth);
    const std::string words = printable(label, room - 1);
    const double length = kKeyWidth + 6 + character_count(words) * Drawing::kCharacterWidth;
    if (x_ > kMargin && x_ + length > width_ - kMargin) {
      x_ = kMargin;
      y_ += kLineHeight;
    }
    const Spot key{x_ + kKeyWidth / 2, y_};
    svg.text(x_ + kKeyWidth + 6, y_, words);
    x_ += length + 16;
    return key;
  }

  // The whole figure.
  std::string above(const Drawing& plot, double plot_height, std::string_view title) {
    const double top = y_ + kLineHeight - 4;
    svg.place(plot, top);
    return svg.finish(width_, top + plot_height, title);
  }

  Drawing svg;

 private:
  static constexpr double kMargin = 8;
  static constexpr double kLineHeight = 18;

  double width_;
  double x_ = kMargin;
  double y_ = 12;
};

}  // namespace sudoku::experiment
