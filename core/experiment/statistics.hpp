#pragma once

#include <limits>
#include <vector>

namespace sudoku::experiment {

// Stands for a figure that the sample is too small to give.
inline constexpr double kUndefined = std::numeric_limits<double>::quiet_NaN();

inline constexpr double kSignificance = 0.05;

struct Interval {
  double low = kUndefined;
  double high = kUndefined;
};

// Wilson's 95% score interval for a proportion, without continuity correction.
Interval wilson_interval(int successes, int tries);

struct Summary {
  double min = kUndefined;
  double lower_quartile = kUndefined;
  double median = kUndefined;
  double upper_quartile = kUndefined;
  double max = kUndefined;
  double mean = kUndefined;
  double sd = kUndefined;  // of a sample: divided by n - 1
};

// Quantiles are interpolated linearly, as by NumPy and by R's type 7.
Summary summary_of(std::vector<double> values);

struct RankTest {
  double u = 0;  // pairs in which the first sample's value is the greater, ties counting a half
  double p = 1;
  double a12 = 0.5;  // Vargha and Delaney's effect size: the chance that the first's value is the smaller
};

// The two-sided Mann-Whitney U test by the normal approximation, corrected for ties and continuity.
// Neither sample may be empty; values may be infinite.
RankTest mann_whitney(std::vector<double> first, std::vector<double> second);

// Holm's step-down adjustment of a family of p-values, in their given order.
std::vector<double> holm_adjusted(const std::vector<double>& p_values);

}  // namespace sudoku::experiment
