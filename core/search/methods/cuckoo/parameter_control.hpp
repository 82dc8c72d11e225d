#pragma once

#include <optional>
#include <vector>

#include "core/search/levy.hpp"
#include "core/search/method.hpp"
#include "core/search/self_tuning.hpp"

namespace sudoku::search {

// The paper's P_pmx-multi, P_mutate, p_a and lambda. They are fixed unless `self-tuning` is on, in which case
// each iteration tries values near the present ones, and those drift toward what pays.
class ParameterControl {
 public:
  ParameterControl(const Arguments& arguments, int side);

  Chance pmx() const { return pmx_; }
  Chance mutate() const { return mutate_; }
  const Levy& flights() const { return flights_[flight_index_]; }
  // The share `abandon` of the nests, rounded up or down at random so that it is right on average.
  int nests_to_abandon(int nests, Random& random) const {
    return static_cast<int>((abandon_ * nests + random.bits32()) >> 32);
  }

  // Called before and after each iteration. They do nothing unless self-tuning is on.
  void propose(Random& random) {
    if (tuners_) propose_tuned(random);
  }
  void reward(int gain, int evaluations) {
    if (!tuners_) return;
    for (SelfTuner& tuner : *tuners_) tuner.reward(gain, evaluations);
  }

  std::vector<Gauge> gauges() const;

 private:
  void propose_tuned(Random& random);

  Chance pmx_;
  Chance mutate_;
  std::uint64_t abandon_;      // out of 2^32
  std::vector<Levy> flights_;  // one, or with self-tuning one for each exponent
  int flight_index_ = 0;
  std::optional<std::array<SelfTuner, 4>> tuners_;  // pmx, mutate, abandon, lambda
};

}  // namespace sudoku::search
