#include "core/base/scale.hpp"

#include <algorithm>
#include <cmath>

namespace sudoku::inline base {

// Keeps a rounding error from losing the last tick, or from putting a power of ten in the decade below.
constexpr double kRoundingSlack = 1e-9;

double round_step(double least) {
  double power = 1e-6;
  while (power * 10 < least) power *= 10;
  return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

Scale Scale::decades(double least, double most, double from, double to) {
  const double first = std::floor(std::log10(least) + kRoundingSlack);
  const double last = std::max(std::ceil(std::log10(most)), first + 1);
  return {std::pow(10, first), std::pow(10, last), from, to, true};
}

double Scale::at(double value) const {
  const auto linear = [&](double number) { return logarithmic ? std::log10(number) : number; };
  const double share = (linear(std::clamp(value, low, high)) - linear(low)) / (linear(high) - linear(low));
  return from + share * (to - from);
}

double Scale::value_at(double position) const {
  const double share = (position - from) / (to - from);
  return logarithmic ? low * std::pow(high / low, share) : low + share * (high - low);
}

std::vector<double> Scale::ticks(double step) const {
  const double steps = logarithmic ? std::log10(high / low) : (high - low) / step;
  std::vector<double> values;
  for (int tick = 0; tick <= steps + kRoundingSlack; ++tick) {
    values.push_back(logarithmic ? low * std::pow(10, tick) : low + tick * step);
  }
  return values;
}

}  // namespace sudoku::inline base
