#include "core/experiment/numbers.hpp"

#include <cmath>

namespace sudoku::experiment {

std::string fixed_text(double number, int decimals) { return printed("%.*f", decimals, number); }

std::string rounded_text(double number) {
  if (std::isnan(number)) return "–";
  if (std::isinf(number)) return "∞";
  if (number == 0 || number >= 99.95) return grouped(number);
  return printed("%#.*g", 3, number);
}

std::string duration_text(double seconds) {
  if (!std::isfinite(seconds) || seconds == 0) return rounded_text(seconds);
  if (seconds < 0.9995e-3) return rounded_text(seconds * 1e6) + " µs";
  if (seconds < 0.9995) return rounded_text(seconds * 1e3) + " ms";
  return rounded_text(seconds) + " s";
}

std::string percent_text(double fraction) {
  if (std::isnan(fraction)) return "–";
  if (fraction > 0 && fraction < 0.0005) return "<0.1%";
  if (fraction < 1 && fraction >= 0.9995) return ">99.9%";
  return printed("%.*f%%", fraction == 0 || fraction == 1 ? 0 : 1, fraction * 100);
}

}  // namespace sudoku::experiment
