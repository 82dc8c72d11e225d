#pragma once

#include <vector>

namespace sudoku::inline base {

// The smallest number that is 1, 2 or 5 times a power of ten and is at least `least`.
double round_step(double least);

// One axis of a plot. It maps the values from `low` to `high` onto the positions from `from` to `to`.
// On an upright axis `from` is the larger, since positions on a screen grow downwards.
struct Scale {
  double low = 0;
  double high = 1;  // above `low`
  double from = 0;
  double to = 1;
  bool logarithmic = false;  // if so, `low` is a power of ten

  // A logarithmic scale between the nearest powers of ten around two positive values, at least one apart.
  static Scale decades(double least, double most, double from, double to);

  // The position of a value. One that is out of range sits at the nearer end.
  double at(double value) const;
  double value_at(double position) const;
  // The values to mark: `low` and each `step` after it, or on a logarithmic scale each power of ten.
  std::vector<double> ticks(double step = 1) const;
};

}  // namespace sudoku::inline base
