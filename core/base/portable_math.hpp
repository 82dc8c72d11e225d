#pragma once

// exp, log and pow built from the four IEEE operations alone. The standard library's differ in the
// last bit between platforms, which is enough to fork a run. These are good to about 1e-14.
namespace sudoku::inline base::portable {

inline constexpr double kLn2 = 0.6931471805599453;

constexpr double exp(double x) {
  if (x < -700) return 0;
  int doublings = static_cast<int>(x / kLn2);
  const double rest = x - doublings * kLn2;
  double sum = 1;
  for (int order = 16; order > 0; --order) sum = 1 + sum * rest / order;
  for (; doublings > 0; --doublings) sum *= 2;
  for (; doublings < 0; ++doublings) sum /= 2;
  return sum;
}

// x must be positive and finite.
constexpr double log(double x) {
  int doublings = 0;
  for (; x > 1.5; x /= 2) ++doublings;
  for (; x < 0.75; x *= 2) --doublings;
  const double ratio = (x - 1) / (x + 1);
  double sum = 0;
  for (int order = 23; order > 0; order -= 2) sum = 1.0 / order + sum * ratio * ratio;
  return 2 * ratio * sum + doublings * kLn2;
}

constexpr double pow(double base, double exponent) { return exp(exponent * log(base)); }

}  // namespace sudoku::inline base::portable
