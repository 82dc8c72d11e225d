#include "core/experiment/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sudoku::experiment {
namespace {

double quantile_of(const std::vector<double>& sorted, double share) {
  const double position = share * static_cast<double>(sorted.size() - 1);
  const auto below = static_cast<std::size_t>(position);
  const double above = sorted[std::min(below + 1, sorted.size() - 1)];
  return sorted[below] + (position - static_cast<double>(below)) * (above - sorted[below]);
}

}  // namespace

Interval wilson_interval(int successes, int tries) {
  if (tries == 0) return {};
  constexpr double kZ = 1.959963984540054;
  const double n = tries;
  const double centre = (successes + kZ * kZ / 2) / (n + kZ * kZ);
  const double reach = kZ * std::sqrt(successes * (n - successes) / n + kZ * kZ / 4) / (n + kZ * kZ);
  return {successes == 0 ? 0 : centre - reach, successes == tries ? 1 : centre + reach};
}

Summary summary_of(std::vector<double> values) {
  if (values.empty()) return {};
  std::sort(values.begin(), values.end());
  const auto n = static_cast<double>(values.size());
  const double mean = std::accumulate(values.begin(), values.end(), 0.0) / n;
  double squares = 0;
  for (const double value : values) squares += (value - mean) * (value - mean);
  return {.min = values.front(),
          .lower_quartile = quantile_of(values, 0.25),
          .median = quantile_of(values, 0.5),
          .upper_quartile = quantile_of(values, 0.75),
          .max = values.back(),
          .mean = mean,
          .sd = n > 1 ? std::sqrt(squares / (n - 1)) : kUndefined};
}

RankTest mann_whitney(std::vector<double> first, std::vector<double> second) {
  std::sort(first.begin(), first.end());
  std::sort(second.begin(), second.end());
  double u = 0;
  double ties = 0;
  for (auto a = first.begin(), b = second.begin(); a != first.end() || b != second.end();) {
    const double value = a == first.end() ? *b : b == second.end() ? *a : std::min(*a, *b);
    const auto smaller = static_cast<double>(b - second.begin());
    double in_first = 0;
    double in_second = 0;
    for (; a != first.end() && *a == value; ++a) ++in_first;
    for (; b != second.end() && *b == value; ++b) ++in_second;
    u += in_first * (smaller + in_second / 2);
    const double tied = in_first + in_second;
    ties += (tied - 1) * tied * (tied + 1);
  }
  const double pairs = static_cast<double>(first.size()) * static_cast<double>(second.size());
  const auto n = static_cast<double>(first.size() + second.size());
  const double variance = pairs / 12 * (n + 1 - ties / (n * (n - 1)));
  const double distance = std::abs(u - pairs / 2) - 0.5;
  const double p = distance > 0 ? std::erfc(distance / std::sqrt(2 * variance)) : 1;
  return {.u = u, .p = p, .a12 = 1 - u / pairs};
}

std::vector<double> holm_adjusted(const std::vector<double>& p_values) {
  std::vector<double> sorted = p_values;
  std::sort(sorted.begin(), sorted.end());
  std::vector<double> by_rank;
  for (const double p : sorted) {
    const double scaled = std::min(p * static_cast<double>(sorted.size() - by_rank.size()), 1.0);
    by_rank.push_back(by_rank.empty() ? scaled : std::max(scaled, by_rank.back()));
  }
  std::vector<double> adjusted = p_values;
  for (double& p : adjusted) p = by_rank[std::lower_bound(sorted.begin(), sorted.end(), p) - sorted.begin()];
  return adjusted;
}

}  // namespace sudoku::experiment
