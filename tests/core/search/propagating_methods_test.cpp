// What cuckoo-repair and ants share: their eggs are partial grids with no clash.
#include <gtest/gtest.h>

#include <algorithm>

#include "core/grid/rules.hpp"
#include "core/search/methods.hpp"
#include "tests/core/search/propagating_support.hpp"

namespace sudoku::search {
namespace {

using namespace testing::propagating;

void expect_consistent_egg(const Egg& egg, const Problem& problem) {
  const Grid grid(*problem.givens.shape, egg.values);
  EXPECT_TRUE(clashing_cells(grid).empty()) << to_line(grid);
  EXPECT_EQ(egg.cost, std::count(egg.values.begin(), egg.values.end(), kBlank));
  for (int cell = 0; cell < grid.shape->cells(); ++cell) {
    const bool allowed =
        grid[cell] == kBlank ? problem.givens[cell] == kBlank : contains(problem.domains[cell], grid[cell]);
    ASSERT_TRUE(allowed) << grid.shape->cell_name(cell) << " of " << to_line(grid);
  }
}

class PropagatingMethod : public ::testing::TestWithParam<const Method*> {
 protected:
  static std::unique_ptr<Search> start(const Problem& problem, Arguments arguments = {},
                                       std::uint32_t seed = 1) {
    return start_with(*GetParam(), problem, std::move(arguments), seed);
  }

  static void run_to(Search& search, std::int64_t iteration) {
    while (!search.progress().finished() && search.progress().iterations < iteration) {
      search.advance(iteration - search.progress().iterations);
    }
  }

  static void expect_solved(const Problem& problem) {
    const auto search = start(problem);
    run_to(*search, 20000);
    EXPECT_EQ(search->progress().best_cost, 0) << to_line(problem.givens);
    EXPECT_EQ(search->best().cost, 0);
    expect_consistent_egg(search->best(), problem);
  }

  // Steps through a run, and rebuilds each population from the events alone.
  static void expect_faithful_events(const Problem& problem, const Arguments& arguments, int iterations) {
    const auto search = start(problem, arguments);
    std::vector<Egg> population = search->population();
    for (; iterations > 0 && !search->progress().finished(); --iterations) {
      const std::vector<Event> events = search->step();
      ASSERT_FALSE(events.empty());
      for (const Event& event : events) {
        EXPECT_LT(event.line, std::ssize(GetParam()->pseudocode));
        EXPECT_TRUE(event.sentence.ends_with('.')) << event.sentence;
        if (event.egg) expect_consistent_egg(*event.egg, problem);
        if (event.laid_in >= 0) population.at(event.laid_in) = event.egg.value();
        if (!event.population.empty()) population = event.population;
      }
      ASSERT_EQ(population, search->population());
      EXPECT_EQ(search->best().cost, search->progress().best_cost);
      for (const Egg& egg : population) EXPECT_GE(egg.cost, search->progress().best_cost);
    }
    for (const Egg& egg : population) expect_consistent_egg(egg, problem);
  }
};

TEST_P(PropagatingMethod, SolvesAHardPuzzleWithNoFilter) {
  expect_solved(unfiltered_problem(testing::grid_of(kStubbornPuzzle)));
}

TEST_P(PropagatingMethod, SolvesEverySize) {
  for (const int side : kSides) expect_solved(thinned_problem(*Shape::of_side(side), side == 25 ? 0.6 : 0.4));
}

TEST_P(PropagatingMethod, FillsAnEmptyGrid) {
  for (const int side : {4, 6, 8, 9, 12, 16}) expect_solved(unfiltered_problem(Grid(*Shape::of_side(side))));
}

TEST_P(PropagatingMethod, FinishesAFullGridOrOneBlankCellBeforeTheFirstIteration) {
  for (const int side : kSides) {
    const Grid solution = patterned_solution(*Shape::of_side(side));
    Grid nearly = solution;
    nearly[side + 1] = kBlank;
    for (const Grid& givens : {solution, nearly}) {
      const auto search = start(unfiltered_problem(givens));
      EXPECT_TRUE(search->progress().finished());
      EXPECT_EQ(search->best().values, solution.values);
    }
  }
}

TEST_P(PropagatingMethod, HonoursPencilMarks) {
  for (const int side : {6, 9, 16}) {
    const Grid solution = patterned_solution(*Shape::of_side(side));
    Problem problem = unfiltered_problem(Grid(*solution.shape));
    Random random(side);
    for (int cell = 0; cell < solution.shape->cells(); ++cell) {
      problem.domains[cell] = set_of(solution[cell]) | set_of(random.below(side) + 1);
    }
    expect_solved(problem);
  }
}

TEST_P(PropagatingMethod, NeverSolvesPencilMarksThatClash) {
  Problem problem = unfiltered_problem(Grid(*Shape::of_side(4)));
  problem.domains[0] = problem.domains[1] = set_of(3);
  expect_faithful_events(problem, {}, 10);
  const auto search = start(problem);
  run_to(*search, 50);
  EXPECT_EQ(search->progress().best_cost, 1);
}

TEST_P(PropagatingMethod, KeepsGoingOnAnUnsolvablePuzzleAndClaimsNoProof) {
  const auto search = start(hopeless_problem());
  run_to(*search, 200);
  EXPECT_EQ(search->progress().iterations, 200);
  EXPECT_FALSE(search->progress().finished());
  expect_consistent_egg(search->best(), hopeless_problem());
}

TEST_P(PropagatingMethod, EventsRebuildThePopulation) {
  expect_faithful_events(hopeless_problem(), {}, 30);
  expect_faithful_events(unfiltered_problem(testing::grid_of(kStubbornPuzzle)), {}, 100);
  expect_faithful_events(large_hopeless_problem(), {}, 3);
}

TEST_P(PropagatingMethod, RunsWithEveryParameterAtBothLimits) {
  for (const Problem& problem : {hopeless_problem(), thinned_problem(*Shape::of_side(12), 0.35)}) {
    Arguments lowest;
    Arguments highest;
    for (const Parameter& parameter : GetParam()->parameters(*problem.givens.shape)) {
      const std::string name(parameter.name);
      SCOPED_TRACE(name);
      EXPECT_EQ(parameter.fallback, std::clamp(parameter.fallback, parameter.minimum, parameter.maximum));
      expect_faithful_events(problem, {{name, lowest[name] = parameter.minimum}}, 3);
      expect_faithful_events(problem, {{name, highest[name] = parameter.maximum}}, 3);
    }
    expect_faithful_events(problem, lowest, 3);
    expect_faithful_events(problem, highest, 2);
  }
}

TEST_P(PropagatingMethod, WatchedUnwatchedAndClonedRunsAgree) {
  for (const Problem& problem : {hopeless_problem(), large_hopeless_problem()}) {
    const int iterations = problem.givens.shape->side() == 9 ? 60 : 6;
    const Arguments arguments{{"self-tuning", 1}};
    const auto watched = start(problem, arguments);
    while (!watched->progress().finished() && watched->progress().iterations < iterations) watched->step();
    const auto unwatched = start(problem, arguments);
    run_to(*unwatched, iterations / 2);
    const auto clone = unwatched->clone();
    for (Search* search : {unwatched.get(), clone.get()}) {
      run_to(*search, iterations);
      EXPECT_EQ(search->progress(), watched->progress());
      EXPECT_EQ(search->population(), watched->population());
      EXPECT_EQ(search->best(), watched->best());
    }
    EXPECT_NE(start(problem, {}, 1)->population(), start(problem, {}, 2)->population());
  }
}

INSTANTIATE_TEST_SUITE_P(Repair, PropagatingMethod, ::testing::Values(&kCuckooRepair, &kAnts),
                         [](const auto& instance) { return instance.index == 0 ? "CuckooRepair" : "Ants"; });

}  // namespace
}  // namespace sudoku::search
