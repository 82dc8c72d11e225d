#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "core/base/random.hpp"

namespace sudoku::search {

// Adapts one parameter during a run, by hill climbing: what the paper's conclusion calls autonomous search.
// Each trial uses a value one step below or above the current one. After a round of trials, the value moves
// a quarter of a step toward the side that gained more for its effort.
//
//   const double length = tuner.propose(random);
//   ... make an egg ...
//   tuner.reward(cost_before - cost_after, evaluations_spent);
//
// Only the four IEEE operations are used, so runs stay the same everywhere.
class SelfTuner {
 public:
  SelfTuner(double start, double minimum, double maximum, double step, int round = 64)
      : value_(start),
        minimum_(std::min(minimum, start)),
        maximum_(std::max(maximum, start)),
        step_(step),
        round_(round) {}

  // The centre of the trials, for a gauge.
  double value() const { return value_; }

  // The value for the next trial.
  double propose(Random& random) {
    side_ = random.below(2);
    return std::clamp(side_ == 0 ? value_ - step_ : value_ + step_, minimum_, maximum_);
  }

  // What the latest proposal brought. A loss counts as no gain.
  void reward(int gain, int effort = 1) {
    gains_[side_] += std::max(gain, 0);
    efforts_[side_] += effort;
    if (++trials_ < round_) return;
    // The two ratios of gain to effort are compared by cross-multiplying, which stays in whole numbers.
    const std::int64_t lead_of_higher = gains_[1] * efforts_[0] - gains_[0] * efforts_[1];
    const int direction = (lead_of_higher > 0) - (lead_of_higher < 0);
    value_ = std::clamp(value_ + direction * step_ / 4, minimum_, maximum_);
    gains_ = efforts_ = {};
    trials_ = 0;
  }

 private:
  double value_;
  double minimum_;
  double maximum_;
  double step_;
  int round_;
  int trials_ = 0;
  int side_ = 0;  // of the latest proposal: 0 below, 1 above
  std::array<std::int64_t, 2> gains_{};
  std::array<std::int64_t, 2> efforts_{};
};

}  // namespace sudoku::search
