#include "core/experiment/rank_tests.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace sudoku::experiment {
namespace {

struct Ranking {
  std::vector<double> ranks;  // from 1, and equal values share the mean of their ranks
  double ties = 0;            // the sum of t³ - t over the groups of t equal values
};

Ranking ranking_of(const std::vector<double>& values) {
  std::vector<double> sorted = values;
  std::sort(sorted.begin(), sorted.end());
  Ranking ranking;
  for (const double value : values) {
    const auto [first, last] = std::equal_range(sorted.begin(), sorted.end(), value);
    const auto equal = static_cast<double>(last - first);
    ranking.ranks.push_back(static_cast<double>(first - sorted.begin()) + (equal + 1) / 2);
    ranking.ties += equal * equal - 1;
  }
  return ranking;
}

double normal_below(double z) { return std::erfc(-z / std::numbers::sqrt2) / 2; }

// The chance of a chi-squared above x. Each two more degrees of freedom add one term to it.
double chi_squared_above(double x, int degrees) {
  if (x <= 0) return 1;
  const bool odd = degrees % 2 == 1;
  double sum = odd ? 2 * normal_below(-std::sqrt(x)) : 0;
  for (int done = odd ? 1 : 0; done < degrees; done += 2)
    sum += std::exp(done / 2.0 * std::log(x / 2) - x / 2 - std::lgamma(done / 2.0 + 1));
  return std::min(sum, 1.0);
}

// The chance that `count` standard normal values all lie within `range` of each other. One of them is the
// lowest, at z, and the others lie between z and z + range. The sum over z stands in for an integral.
double range_below(double range, int count) {
  constexpr int kSteps = 320;
  constexpr double kStep = 16.0 / kSteps;
  double sum = 0;
  for (int step = -kSteps / 2; step <= kSteps / 2; ++step) {
    const double z = step * kStep;
    sum += std::exp(-z * z / 2) * std::pow(normal_below(z + range) - normal_below(z), count - 1);
  }
  return count * sum * kStep / std::sqrt(2 * std::numbers::pi);
}

// The chance that the ranks 1 to n, each taken on the toss of a coin, add up to at most `most`.
double rank_sum_at_most(int most, int n) {
  std::vector<double> ways(most + 1);
  ways[0] = 1;
  for (int rank = 1; rank <= n; ++rank) {
    for (int sum = most; sum >= rank; --sum) ways[sum] += ways[sum - rank];
  }
  return std::ldexp(std::accumulate(ways.begin(), ways.end(), 0.0), -n);
}

}  // namespace

FriedmanTest friedman(const std::vector<std::vector<double>>& scores) {
  const int methods = static_cast<int>(scores[0].size());
  const double k = methods;
  const auto n = static_cast<double>(scores.size());
  FriedmanTest test{.mean_ranks = std::vector<double>(methods)};
  double ties = 0;
  for (const std::vector<double>& row : scores) {
    const Ranking ranking = ranking_of(row);
    for (int method = 0; method < methods; ++method) test.mean_ranks[method] += ranking.ranks[method];
    ties += ranking.ties;
  }
  double squares = 0;
  for (double& sum : test.mean_ranks) {
    squares += std::pow(sum - n * (k + 1) / 2, 2);
    sum /= n;
  }
  if (squares == 0) return test;
  test.chi_squared = 12 * squares / (n * k * (k + 1) - ties / (k - 1));
  test.p = chi_squared_above(test.chi_squared, methods - 1);
  test.kendalls_w = test.chi_squared / (n * (k - 1));
  return test;
}

double critical_difference(int methods, int problems) {
  double low = 0;
  double high = 16;
  while (high - low > 1e-9) {
    const double middle = (low + high) / 2;
    (range_below(middle, methods) < 1 - kSignificance ? low : high) = middle;
  }
  return low * std::sqrt(methods * (methods + 1.0) / (12.0 * problems));
}

SignedRankTest signed_rank(std::vector<double> differences) {
  constexpr int kFewestToApproximate = 50;
  const bool had_zeros = std::erase(differences, 0.0) > 0;
  if (differences.empty()) return {};
  std::vector<double> sizes = differences;
  for (double& size : sizes) size = std::abs(size);
  const Ranking ranking = ranking_of(sizes);
  double v = 0;
  for (std::size_t at = 0; at < sizes.size(); ++at) v += differences[at] > 0 ? ranking.ranks[at] : 0;

  const auto n = static_cast<double>(sizes.size());
  const double total = n * (n + 1) / 2;
  const double deviation = std::sqrt(total * (2 * n + 1) / 12 - ranking.ties / 48);
  const double tail = n < kFewestToApproximate && ranking.ties == 0 && !had_zeros
                          ? rank_sum_at_most(static_cast<int>(std::min(v, total - v)), static_cast<int>(n))
                          : normal_below((0.5 - std::abs(v - total / 2)) / deviation);
  return {.v = v, .p = std::min(2 * tail, 1.0), .rank_biserial = 2 * v / total - 1};
}

}  // namespace sudoku::experiment
