#pragma once

#include <string_view>
#include <vector>

namespace sudoku::experiment {

// A name, broken into lines that fit a width in pixels. It is never cut short, since two long names may
// differ anywhere.
struct Label {
  static constexpr double kLineHeight = 14;

  Label(std::string_view text, double room);

  // What the lines after the first add.
  double extra_height() const { return kLineHeight * (static_cast<double>(lines.size()) - 1); }

  std::vector<std::string_view> lines;  // parts of the text, which together are all of it
  double width = 0;                     // of the widest
};

}  // namespace sudoku::experiment
