#include "core/replay/timeline.hpp"

#include <gtest/gtest.h>

#include "core/base/random.hpp"
#include "core/replay/population.hpp"
#include "core/solve/run.hpp"
#include "tests/core/replay/watched.hpp"
#include "tests/core/support.hpp"

namespace sudoku::replay {
namespace {

using testing::grid_of;

const Puzzle& easy_a() {
  static const Puzzle puzzle{grid_of(kPaperPuzzles[0].line)};
  return puzzle;
}

const Puzzle& hard_b() {
  static const Puzzle puzzle{grid_of(kPaperPuzzles[7].line)};
  return puzzle;
}

void expect_same_moment(const Snapshot& one, const Snapshot& other) {
  EXPECT_EQ(one.position, other.position);
  EXPECT_EQ(one.sentence, other.sentence);
  EXPECT_EQ(one.filter.domains, other.filter.domains);
  ASSERT_EQ(one.search.has_value(), other.search.has_value());
  if (!one.search) return;
  EXPECT_EQ(one.search->population, other.search->population);
  EXPECT_EQ(one.search->best, other.search->best);
  EXPECT_EQ(one.search->evaluations, other.search->evaluations);
}

TEST(Timeline, SeekingBackAndReplayingMatchesAStraightRun) {
  for (const search::Method* method : solve::methods()) {
    SCOPED_TRACE(method->name);
    const solve::Options options{
        .method = std::string(method->name), .filter = "none", .max_iterations = 100};
    Watched wandering(hard_b(), options);
    Random random(3);
    for (int trial = 0; trial < 4; ++trial) {
      wandering.seek({100});
      const Position position{static_cast<double>(random.below(100)), trial};
      expect_same_moment(wandering.seek(position), Watched(hard_b(), options).seek(position));
    }
  }
}

TEST(Timeline, EndsAsTheUnwatchedRunDoes) {
  for (const search::Method* method : solve::methods()) {
    const solve::Options options{.method = std::string(method->name), .seed = 7, .max_iterations = 200};
    Watched watched(hard_b(), options);
    watched.seek({1e18});
    solve::Run unwatched(hard_b(), *solve::resolve(options, hard_b().shape()));
    unwatched.work(ticking(), 1e18);
    const solve::Outcome& expected = unwatched.outcome();
    const solve::Outcome actual = watched.timeline.outcome();
    EXPECT_EQ(std::tie(actual.status, actual.solution, actual.iterations, actual.evaluations),
              std::tie(expected.status, expected.solution, expected.iterations, expected.evaluations))
        << method->name;
  }
}

TEST(Timeline, SteppingBackRetracesTheStepsForwardAtEveryGrain) {
  for (const Grain grain : {Grain::kRevision, Grain::kOperator, Grain::kIteration, Grain::kImprovement}) {
    Watched watched(hard_b(), {.method = "cuckoo"});
    const int last_revision = watched.settle().filter.revisions;
    const int start = grain == Grain::kIteration ? 0 : last_revision - 3;
    std::vector<Snapshot> path{grain == Grain::kImprovement ? watched.settle()
                                                            : watched.seek({.revision = start})};
    while (path.size() < 50 && path.back().status == "running") path.push_back(watched.step(grain, 1));
    for (; path.size() > 1; path.pop_back()) {
      ASSERT_NE(path.back().position, path[path.size() - 2].position);
      expect_same_moment(watched.step(grain, -1), path[path.size() - 2]);
    }
  }
}

TEST(Timeline, AnImprovementStepStopsWhereTheCostFalls) {
  Watched watched(hard_b(), {.method = "cuckoo"});
  for (int trial = 0; trial < 4; ++trial) {
    const int cost = watched.settle().search->best.cost;
    const Snapshot improved = watched.step(Grain::kImprovement, 1);
    EXPECT_LT(improved.search->best.cost, cost);
    EXPECT_EQ(watched.step(Grain::kIteration, -1).search->best.cost, cost);
    watched.seek(improved.position);
  }
}

TEST(Timeline, InTheFilterAnImprovementIsARevisionThatPrunes) {
  Watched watched(easy_a(), {.method = "cuckoo"});
  Snapshot before = watched.seek({.revision = 900});
  for (int trial = 0; trial < 10; ++trial) {
    const Snapshot after = watched.step(Grain::kImprovement, 1);
    EXPECT_FALSE(after.filter.last->removals.empty());
    EXPECT_EQ(watched.step(Grain::kRevision, -1).filter.domains, before.filter.domains);
    before = watched.seek(after.position);
  }
}

TEST(Timeline, EveryStruckValueHasItsReason) {
  for (const filter::FilterKind* filter : filter::filter_kinds()) {
    Watched watched(hard_b(), {.method = "cuckoo", .filter = std::string(filter->name)});
    const Snapshot end = watched.settle();
    for (int cell = 2; cell < 81; cell += 13) {
      for (int value = 1; value <= 9; ++value) {
        const auto reason = watched.timeline.snapshot({.cell = cell, .value = value}).explanation;
        const ValueSet struck = end.starting_domains[cell] & ~end.filter.domains[cell];
        ASSERT_EQ(reason.has_value(), contains(struck, value)) << filter->name;
        EXPECT_TRUE(!reason || (reason->cell == cell && contains(reason->values, value)));
      }
    }
  }
}

TEST(FilterTrack, DropsThePickOfARegionThatAVariantLacks) {
  const Shape& shape = *Shape::of_side(4);
  Puzzle puzzle{Grid(shape)};
  puzzle.rules = Rules(Variant{&shape, std::vector<int>(shape.cells(), kNoRegion)});
  FilterTrack track(filter::kAc3Filter, puzzle.domains(), {{0, 8}, {1, 7}});
  EXPECT_TRUE(track.record(1000));
  ASSERT_EQ(track.picks().size(), 1U);
  EXPECT_EQ(track.picks()[0].unit, 7);
}

TEST(Timeline, PickingUnitsWalksExample9) {
  Watched watched(easy_a(), {.method = "cuckoo"});
  const auto revise = [&](int unit) {
    watched.timeline.revise_unit(unit);
    return watched.settle().filter.domains[4 * 9 + 7];
  };
  EXPECT_EQ(list_values(revise(18 + 5)), "5, 6 and 8");
  EXPECT_EQ(list_values(revise(4)), "5 and 6");
  EXPECT_EQ(list_values(revise(9 + 7)), "5");
  EXPECT_EQ(watched.timeline.position().revision, 3);
  EXPECT_TRUE(watched.seek({}).solved_by_filter);
}

TEST(Timeline, ANestsLineageEndsInItsEgg) {
  Watched watched(hard_b(), {.method = "cuckoo"});
  for (int nest = 0; nest < 10; ++nest) {
    const SearchView view = *watched.seek({9, nest}, {.nest = nest}).search;
    if (view.lineage->events.empty()) {
      EXPECT_EQ(view.population[nest], watched.seek({}).search->population[nest]);
    } else {
      std::vector<search::Egg> nests(10);
      lay_eggs(view.lineage->events.back(), nests);
      EXPECT_EQ(nests[nest], view.population[nest]);
    }
  }
}

TEST(Timeline, StepsBeyondEitherEndStopThere) {
  for (const Grain grain : {Grain::kRevision, Grain::kOperator, Grain::kIteration, Grain::kImprovement}) {
    Watched watched(hard_b(), {.method = "cuckoo", .filter = "none", .max_iterations = 3});
    for (const int direction : {1, -1}) {
      watched.timeline.step(grain, direction * solve::kMaxCount);
      ASSERT_TRUE(watched.timeline.work(ticking(), 1));
      EXPECT_EQ(watched.timeline.position(), direction > 0 ? Position{3} : Position{.revision = 0});
    }
  }
}

TEST(Timeline, ALongFilterCanBeShownAndHaltedOnTheWay) {
  const solve::Options options{.method = "cuckoo"};
  Timeline timeline(hard_b(), *solve::resolve(options, hard_b().shape()));
  timeline.seek({50});
  ASSERT_FALSE(timeline.prepare(ticking(), 0.0005));
  timeline.halt();
  const Snapshot halted = timeline.snapshot({});
  ASSERT_GT(halted.position.revision, 0);
  expect_same_moment(halted, Watched(hard_b(), options).seek(halted.position));
  ASSERT_TRUE(timeline.prepare(ticking(), 1) && timeline.work(ticking(), 1));
  EXPECT_EQ(timeline.position(), halted.position);
}

TEST(Timeline, ASuccessPastTheBudgetIsNotShownAsOne) {
  for (const char* method : {"ants", "cuckoo"}) {
    solve::Options options{.method = method};
    options.max_evaluations = Watched(hard_b(), options).seek({1e18}).search->evaluations - 1;
    const Snapshot end = Watched(hard_b(), options).seek({1e18});
    EXPECT_EQ(end.status, "gave-up");
    EXPECT_TRUE(end.solution.empty());
  }
}

TEST(Timeline, ClashingGivensAreInvalidAtEveryPosition) {
  Watched watched({grid_of("11..............")}, {.method = "cuckoo"});
  EXPECT_EQ(watched.seek({.revision = 0}).status, "invalid");
  EXPECT_EQ(watched.step(Grain::kIteration, 5).status, "invalid");
}

TEST(Sampled, KeepsEvenlySpacedItemsWithinItsCapacity) {
  Sampled<std::int64_t> sampled(3, 8);
  while (sampled.due() < 10000) {
    sampled.add(sampled.due());
    ASSERT_LE(sampled.items().size(), 8);
  }
  for (std::int64_t step = 0; step < sampled.due(); step += 77) {
    EXPECT_EQ(sampled.at_or_before(step), step / sampled.stride() * sampled.stride());
  }
}

TEST(Population, AgreementAndDiversity) {
  const std::vector<search::Egg> eggs{{{1, 2, 0}, 4}, {{1, 3, 0}, 2}};
  EXPECT_EQ(agreement_of(eggs), (std::vector{1.0F, 0.5F, 0.0F}));
  EXPECT_EQ(diversity_of(eggs, 2), 0.5);
  EXPECT_EQ(mean_cost(eggs), 3);
}

}  // namespace
}  // namespace sudoku::replay
