#pragma once

#include <array>
#include <optional>

#include "core/base/random.hpp"
#include "core/network/propagator.hpp"

namespace sudoku::exact {

// Estimates the number of solutions by Knuth's method (1975). A sample guesses at random from the root to a
// leaf, without going back. It is worth 0 at a dead end, and at a solution the product of the numbers of
// values that it chose among. The mean of that is the number of solutions.
class Estimator {
 public:
  // The side is at most 16.
  Estimator(const Domains& domains, std::uint64_t seed);

  void advance(std::int64_t samples);

  std::int64_t samples() const { return samples_; }
  double mean() const { return sum_ / samples_; }
  // A 95% confidence interval by the normal approximation. There is none while a few samples outweigh the
  // rest, since the spread is then unknown.
  std::optional<std::array<double, 2>> interval() const;

 private:
  double sample();

  network::Propagator propagator_;
  network::Board::Candidates root_;
  bool is_refuted_;
  Random random_;
  std::int64_t samples_ = 0;
  // A sample can be 10^150, and a sum of such squares could overflow. So each is divided by the largest so
  // far before it is squared.
  double sum_ = 0;
  double largest_ = 1;
  double scaled_squares_ = 0;
};

}  // namespace sudoku::exact
