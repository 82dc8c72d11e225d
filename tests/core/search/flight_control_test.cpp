// The Lévy distribution and the self-tuning controller, which both cuckoo searches use.
#include <gtest/gtest.h>

#include <cmath>

#include "core/search/levy.hpp"
#include "core/search/self_tuning.hpp"

namespace sudoku::search {
namespace {

TEST(LevyLengths, FollowThePowerLawThatTheyDescribe) {
  const Levy levy(2, 5, 8);
  Random random(1);
  std::array<int, 4> counts{};
  for (int draw = 0; draw < 20000; ++draw) ++counts.at(levy.draw(random) - 5);
  const Flight flight = levy.describe(6, "units");
  ASSERT_EQ(flight.probabilities.size(), 4U);
  for (int rank = 1; rank <= 4; ++rank) {
    const double expected = 144.0 / 205 / (rank * rank);
    EXPECT_NEAR(flight.probabilities[rank - 1], expected, 1e-6);
    EXPECT_NEAR(counts[rank - 1] / 20000.0, expected, 0.01);
  }
}

TEST(LevyLengths, AreAlwaysTheShortestWithNoRoomOrNoTail) {
  Random random(1);
  for (const Levy& levy : {Levy(2, 7, 7), Levy(2, 7, 3), Levy(50, 7, 75)}) {
    for (int draw = 0; draw < 1000; ++draw) ASSERT_EQ(levy.draw(random), 7);
  }
}

double tuned_toward(double peak) {
  SelfTuner tuner(10, 0, 20, 1, 16);
  Random random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    const double value = tuner.propose(random);
    EXPECT_TRUE(value >= 0 && value <= 20);
    tuner.reward(static_cast<int>(1000 - 10 * std::abs(value - peak)));
  }
  return tuner.value();
}

TEST(SelfTunerValue, ClimbsToWhatPaysAndStaysInRange) {
  EXPECT_NEAR(tuned_toward(16), 16, 0.5);
  EXPECT_NEAR(tuned_toward(3), 3, 0.5);
  EXPECT_EQ(tuned_toward(40), 20);
}

TEST(SelfTunerValue, StaysWhenNothingPaysAndPrefersLessEffort) {
  SelfTuner idle(10, 0, 20, 1, 16);
  SelfTuner thrifty = idle;
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    idle.propose(random);
    idle.reward(-1);
    thrifty.reward(1, static_cast<int>(thrifty.propose(random)));
  }
  EXPECT_EQ(idle.value(), 10);
  EXPECT_LT(thrifty.value(), 8);
}

}  // namespace
}  // namespace sudoku::search
