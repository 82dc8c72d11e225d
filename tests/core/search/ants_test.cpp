#include "core/search/methods.hpp"

#include <gtest/gtest.h>

#include "core/search/methods/ants/pheromone.hpp"
#include "tests/core/search/propagating_support.hpp"

namespace sudoku::search {
namespace {

using namespace testing::propagating;

TEST(AntsPheromone, DrawsInProportionAndWearsBack) {
  const PartialDomains domains(unfiltered_problem(Grid(*Shape::of_side(4))));
  Pheromone pheromone(domains);
  PartialGrid trail = domains.fixed;
  trail.put(1, 1, 3);
  const auto share_of_threes = [&] {
    Random random(1);
    int threes = 0;
    for (int draw = 0; draw < 4000; ++draw)
      threes += pheromone.draw(5, set_of(1) | set_of(3) | set_of(4), random) == 3;
    return threes / 4000.0;
  };
  // Every level starts at 1/16, and half way to 15/16 is 8/16.
  pheromone.reinforce(trail, 15.0F / 16, 0.5F);
  EXPECT_EQ(pheromone.strongest(5, domains.shape.all_values()), 3);
  EXPECT_NEAR(share_of_threes(), 0.8, 0.03);
  pheromone.wear(5, 3, 1);
  EXPECT_NEAR(share_of_threes(), 1.0 / 3, 0.03);
}

TEST(AntsTrail, ChangesWithNoGainOnlyThroughBestValueEvaporation) {
  const auto changes_with_no_gain = [](double evaporation) {
    const auto search = start_with(kAnts, hopeless_problem(), {{"evaporation", evaporation}});
    int changes = 0;
    for (const Event& event : events_of(*search, 40)) {
      changes += event.kind == EventKind::kReplace && event.egg->cost >= event.parents.at(0).egg.cost;
    }
    return changes;
  };
  EXPECT_EQ(changes_with_no_gain(0), 0);
  EXPECT_GT(changes_with_no_gain(0.05), 5);
}

TEST(AntsTrail, DepositIsCellsOverEmptyCellsLessEvaporation) {
  const auto search = start_with(kAnts, hopeless_problem(), {{"evaporation", 0.25}});
  const int cost = search->progress().best_cost;
  EXPECT_NEAR(search->gauges().at(0).value, 81.0 / cost * 0.75, 1e-4);
  EXPECT_EQ(search->gauges().at(1).value, cost);
}

}  // namespace
}  // namespace sudoku::search
