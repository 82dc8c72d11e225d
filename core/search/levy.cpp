#include "core/search/levy.hpp"

#include <algorithm>

#include "core/base/portable_math.hpp"

namespace sudoku::search {

constexpr double kLevyScale = 4294967295.0;  // the highest number that 32 random bits can make

Levy::Levy(double lambda, int shortest, int longest) : shortest_(shortest) {
  std::vector<double> sums(std::max(longest - shortest, 0) + 1);
  double sum = 0;
  for (std::size_t index = 0; index < sums.size(); ++index) {
    sum += portable::pow(static_cast<double>(index + 1), -lambda);
    sums[index] = sum;
  }
  std::vector<std::uint32_t> thresholds(sums.size() - 1);
  for (std::size_t index = 0; index < thresholds.size(); ++index) {
    thresholds[index] = static_cast<std::uint32_t>(sums[index] / sum * kLevyScale);
  }
  thresholds_ = std::make_shared<const std::vector<std::uint32_t>>(std::move(thresholds));
}

Flight Levy::describe(int length, std::string_view measure) const {
  Flight flight{length, shortest_, std::vector<float>(thresholds_->size() + 1), std::string(measure)};
  double below = 0;
  for (std::size_t index = 0; index < flight.probabilities.size(); ++index) {
    const double up_to = index < thresholds_->size() ? (*thresholds_)[index] / kLevyScale : 1;
    flight.probabilities[index] = static_cast<float>(up_to - below);
    below = up_to;
  }
  return flight;
}

}  // namespace sudoku::search
