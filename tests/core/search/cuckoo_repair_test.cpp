#include "core/search/methods.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "tests/core/search/propagating_support.hpp"

namespace sudoku::search {
namespace {

using namespace testing::propagating;

std::vector<Event> repair_events(const Problem& problem, const Arguments& arguments, int iterations) {
  return events_of(*start_with(kCuckooRepair, problem, arguments), iterations);
}

TEST(CuckooRepairFlight, ClearsExactlyItsUnitsAndTheRefillKeepsTheRest) {
  for (const Problem& problem : {hopeless_problem(), large_hopeless_problem()}) {
    const Shape& shape = *problem.givens.shape;
    const std::vector<Event> events = repair_events(problem, {{"flight", 12}, {"self-tuning", 1}}, 12);
    int flights = 0;
    for (std::size_t index = 0; index < events.size(); ++index) {
      const Event& event = events[index];
      if (event.kind != EventKind::kFlight) continue;
      ++flights;
      const Flight& flight = event.flight.value();
      EXPECT_EQ(std::ssize(event.units), flight.length);
      EXPECT_GT(flight.probabilities.at(flight.length - flight.shortest), 0);
      EXPECT_LE(flight.shortest + std::ssize(flight.probabilities) - 1, shape.units());
      EXPECT_NEAR(std::accumulate(flight.probabilities.begin(), flight.probabilities.end(), 0.0), 1, 1e-5);

      std::vector<Value> remains = event.parents.at(0).egg.values;
      for (const int unit : event.units) {
        for (const int cell : shape.cells_of(unit)) remains[cell] = problem.givens[cell];
      }
      ASSERT_EQ(event.egg->values, remains);
      const Event& refill = events.at(index + 1);
      ASSERT_EQ(refill.kind, EventKind::kBuild);
      for (int cell = 0; cell < shape.cells(); ++cell) {
        ASSERT_TRUE(remains[cell] == kBlank || remains[cell] == refill.egg->values[cell]);
      }
    }
    EXPECT_GT(flights, 0);
  }
}

TEST(CuckooRepairFlight, TakesTheUnitsOfEmptyCellsFirst) {
  const Shape& shape = *Shape::of_side(9);
  int checked = 0;
  for (const Event& event : repair_events(hopeless_problem(), {}, 20)) {
    if (!event.flight || 3 * event.parents[0].egg.cost > event.flight->length) continue;
    for (int cell = 0; cell < shape.cells(); ++cell) {
      if (event.parents[0].egg.values[cell] != kBlank) continue;
      ++checked;
      for (const int unit : shape.units_of(cell))
        EXPECT_EQ(std::count(event.units.begin(), event.units.end(), unit), 1);
    }
  }
  EXPECT_GT(checked, 100);
}

TEST(CuckooRepairNests, TakeEggsWithinTheToleranceAndAbandonTheWorst) {
  for (const int tolerance : {0, 1}) {
    const auto search =
        start_with(kCuckooRepair, hopeless_problem(),
                   {{"nests", 6}, {"abandon", 0.5}, {"tolerance", tolerance}, {"restart", 1000}});
    std::vector<Egg> nests = search->population();
    int rejected = 0;
    for (int iteration = 0; iteration < 40; ++iteration) {
      std::set<int> abandoned;
      for (const Event& event : search->step()) {
        if (event.compared_with >= 0) {
          const bool fits = event.egg->cost <= nests[event.compared_with].cost + tolerance;
          EXPECT_EQ(event.kind, fits ? EventKind::kReplace : EventKind::kReject);
          rejected += !fits;
        }
        if (event.kind == EventKind::kAbandon) {
          for (int nest = 0; nest < 6; ++nest)
            EXPECT_TRUE(abandoned.contains(nest) || nests[nest].cost <= event.egg->cost);
          abandoned.insert(event.nest);
        }
        if (event.laid_in >= 0) nests[event.laid_in] = *event.egg;
      }
      EXPECT_EQ(abandoned.size(), 3U);
    }
    EXPECT_GT(rejected, 0);
  }
}

TEST(CuckooRepairNests, RestartOnlyAfterIterationsWithNoGain) {
  const auto restarts = [](int patience) {
    const std::vector<Event> events = repair_events(hopeless_problem(), {{"restart", patience}}, 40);
    return std::count_if(events.begin(), events.end(),
                         [](const Event& event) { return event.kind == EventKind::kRestart; });
  };
  EXPECT_EQ(restarts(41), 0);
  EXPECT_GE(restarts(5), 4);
  EXPECT_LE(restarts(5), 8);
}

TEST(CuckooRepairNests, DoWithoutBeliefsAfterEveryOtherRestart) {
  int restarts = 0;
  for (const Event& event : repair_events(hopeless_problem(), {{"restart", 2}, {"beliefs", 1}}, 20)) {
    if (event.kind != EventKind::kRestart) continue;
    EXPECT_TRUE(event.sentence.ends_with(restarts++ % 2 == 0 ? "now random." : "beliefs again."))
        << event.sentence;
  }
  EXPECT_GE(restarts, 3);
}

TEST(CuckooRepairSelfTuning, MovesItsGaugesAndLengthensFlightsThatAreTooShort) {
  EXPECT_TRUE(start_with(kCuckooRepair, hopeless_problem(), {})->gauges().empty());
  const auto search = start_with(kCuckooRepair, hopeless_problem(), {{"self-tuning", 1}, {"flight", 4}});
  EXPECT_EQ(search->gauges().at(0).value, 4);
  std::set<double> keeps;
  for (int iteration = 0; iteration < 600; ++iteration) {
    search->advance(1);
    keeps.insert(search->gauges().at(1).value);
  }
  EXPECT_GT(search->gauges().at(0).value, 10);
  EXPECT_GT(keeps.size(), 2U);
}

TEST(CuckooRepairCheckpoint, IsSmallAndOutlivesItsOriginal) {
  auto search = start_with(kCuckooRepair, large_hopeless_problem(), {{"flight", 3}});
  const auto clone = search->clone();
  EXPECT_LT(clone->bytes(), 8000U);
  events_of(*search, 2);
  const std::vector<Egg> expected = search->population();
  search.reset();
  events_of(*clone, 2);
  EXPECT_EQ(clone->population(), expected);
}

}  // namespace
}  // namespace sudoku::search
