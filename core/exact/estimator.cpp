#include "core/exact/estimator.hpp"

#include <cmath>

namespace sudoku::exact {

// An interval needs at least this effective sample size (Kish's), which is the number of equal samples that
// would be as informative as the unequal ones at hand.
constexpr double kLeastEffectiveSamples = 100;

Estimator::Estimator(const Domains& domains, std::uint64_t seed)
    : propagator_(domains), is_refuted_(!propagator_.propagate()), random_(seed) {
  propagator_.board().save(root_);
}

void Estimator::advance(std::int64_t samples) {
  for (; samples > 0; --samples, ++samples_) {
    const double worth = is_refuted_ ? 0 : sample();
    if (worth > largest_) scaled_squares_ *= (largest_ / worth) * (largest_ / worth);
    largest_ = std::max(largest_, worth);
    sum_ += worth;
    scaled_squares_ += (worth / largest_) * (worth / largest_);
  }
}

double Estimator::sample() {
  network::Board& board = propagator_.board();
  board.restore(root_);
  for (double worth = 1;;) {
    int narrowest = -1;
    int least = kMaxSide;
    for (int cell = 0; cell < board.network().cells() && least > 2; ++cell) {
      const int size = size_of(board[cell]);
      if (size == 1 || size >= least) continue;
      narrowest = cell;
      least = size;
    }
    if (narrowest < 0) return worth;
    worth *= least;
    board.keep(narrowest, ValueSet{1} << random_.bit_of(board[narrowest]));
    if (!propagator_.propagate()) return 0;
  }
}

std::optional<std::array<double, 2>> Estimator::interval() const {
  const double scaled_sum = sum_ / largest_;
  if (sum_ == 0 || scaled_sum * scaled_sum / scaled_squares_ < kLeastEffectiveSamples) return std::nullopt;
  const double variance =
      std::max(scaled_squares_ - scaled_sum * scaled_sum / samples_, 0.0) / (samples_ - 1);
  const double margin = 1.96 * std::sqrt(variance / samples_) * largest_;
  return std::array{mean() - margin, mean() + margin};
}

}  // namespace sudoku::exact
