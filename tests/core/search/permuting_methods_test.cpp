// What the methods share whose eggs are full grids, with a permutation in every row or box.
#include <gtest/gtest.h>

#include <algorithm>

#include "core/grid/rules.hpp"
#include "tests/core/search/problems.hpp"

namespace sudoku::search {
namespace {

class PermutingMethod : public ::testing::TestWithParam<std::string> {
 protected:
  static const Method& method() { return **solve::find_method(GetParam()); }
  static bool permutes_boxes() {
    return GetParam() == "genetic" || GetParam() == "annealing" || GetParam() == "tabu";
  }

  static std::unique_ptr<Search> start(const Problem& problem, const Arguments& arguments = {},
                                       std::uint32_t seed = 1) {
    return testing::started(GetParam(), problem, arguments, seed);
  }

  static void spend(Search& search, std::int64_t evaluations) {
    while (!search.progress().finished() && search.progress().evaluations < evaluations) search.advance(10);
  }

  static void expect_sound(const Egg& egg, const Problem& problem) {
    const Grid grid(*problem.givens.shape, egg.values);
    const int side = grid.shape->side();
    const std::vector<int> costs = unit_costs(grid);
    ASSERT_EQ(std::count(costs.begin() + (permutes_boxes() ? 2 * side : 0),
                         costs.begin() + (permutes_boxes() ? 3 * side : side), 0),
              side);
    int strays = 0;
    for (int cell = 0; cell < side * side; ++cell) {
      if (contains(problem.domains[cell], grid[cell])) continue;
      ASSERT_FALSE(is_single(problem.domains[cell])) << grid.shape->cell_name(cell) << " was decided";
      ++strays;
    }
    const int cost = cost_of(grid);
    ASSERT_EQ(egg.cost, cost > 0 ? cost : strays);
  }

  // Steps beside an unwatched twin, and rebuilds the population from the events alone.
  static void expect_faithful_events(const Problem& problem, const Arguments& arguments, int evaluations) {
    const auto watched = start(problem, arguments);
    const auto unwatched = start(problem, arguments);
    std::vector<Egg> population = watched->population();
    const std::int64_t end = watched->progress().evaluations + evaluations;
    for (int left = evaluations;
         left > 0 && !watched->progress().finished() && watched->progress().evaluations < end; --left) {
      const std::vector<Event> events = watched->step();
      ASSERT_FALSE(events.empty());
      for (const Event& event : events) apply(event, population, problem);
      unwatched->advance(1);
      ASSERT_TRUE(population == watched->population());
      ASSERT_TRUE(population == unwatched->population());
      ASSERT_TRUE(watched->progress() == unwatched->progress());
    }
    expect_sound(watched->best(), problem);
    EXPECT_EQ(watched->best().cost, watched->progress().best_cost);
    for (const Egg& egg : population) EXPECT_GE(egg.cost, watched->progress().best_cost);
  }

 private:
  static void apply(const Event& event, std::vector<Egg>& population, const Problem& problem) {
    ASSERT_TRUE(event.line >= 0 && event.line < static_cast<int>(method().pseudocode.size()));
    ASSERT_TRUE(event.sentence.ends_with('.') && std::isupper(event.sentence[0])) << event.sentence;
    for (const Parent& parent : event.parents) {
      ASSERT_TRUE(parent.nest < 0 || parent.egg == population[parent.nest]) << event.sentence;
    }
    if (event.egg) expect_sound(*event.egg, problem);
    if (event.laid_in >= 0) population.at(event.laid_in) = event.egg.value();
    if (!event.population.empty()) population = event.population;
  }
};

INSTANTIATE_TEST_SUITE_P(Every, PermutingMethod,
                         ::testing::Values("cuckoo", "cuckoo-literal", "genetic", "annealing", "tabu",
                                           "swarm", "bees"),
                         [](const auto& each) {
                           return each.param == "cuckoo-literal" ? "literal" : each.param;
                         });

TEST_P(PermutingMethod, EventsRebuildThePopulationAtEverySize) {
  for (const int side : kSides) {
    SCOPED_TRACE(side);
    expect_faithful_events(testing::some_problem(side, 25, side % 3 == 0 ? "none" : "ac3"), {},
                           side < 16 ? 150 : 40);
  }
}

TEST_P(PermutingMethod, EveryParameterWorksAtBothLimits) {
  const Problem problem = testing::paper_problem("Hard a");
  Arguments lowest_of_all;
  Arguments highest_of_all;
  for (const Parameter& parameter : method().parameters(*problem.givens.shape)) {
    const std::string name(parameter.name);
    SCOPED_TRACE(name);
    EXPECT_TRUE(parameter.minimum <= parameter.fallback && parameter.fallback <= parameter.maximum);
    EXPECT_TRUE(parameter.help.ends_with('.'));
    expect_faithful_events(problem, {{name, lowest_of_all[name] = parameter.minimum}}, 30);
    expect_faithful_events(problem, {{name, highest_of_all[name] = parameter.maximum}}, 30);
  }
  expect_faithful_events(problem, lowest_of_all, 30);
  expect_faithful_events(problem, highest_of_all, 30);
}

// Two open cells, neither order of which suits the columns.
Problem stuck_problem() {
  Domains domains(testing::grid_of("1234341221434321"));
  domains[0] = domains[1] = set_of(1) | set_of(2);
  domains[4] = set_of(4);
  domains[5] = set_of(3);
  return {domains.decided(), domains};
}

TEST_P(PermutingMethod, RestartsAreReported) {
  const std::string name = GetParam() == "annealing" ? "reheat" : GetParam() == "bees" ? "limit" : "restart";
  const bool literal = GetParam() == "cuckoo-literal";
  const Arguments soon = literal ? Arguments{} : Arguments{{name, 2}};
  const auto search = start(stuck_problem(), soon);
  int restarts = 0;
  for (int iteration = 0; iteration < 30; ++iteration) {
    for (const Event& event : search->step()) {
      restarts += event.kind == (GetParam() == "bees" ? EventKind::kAbandon : EventKind::kRestart) ? 1 : 0;
    }
  }
  EXPECT_EQ(restarts == 0, literal);
  expect_faithful_events(stuck_problem(), soon, 400);
}

TEST_P(PermutingMethod, ACloneOutlivesItsOriginalAndContinuesIdentically) {
  const Problem problem = testing::some_problem(16, 40);
  auto original = start(problem);
  spend(*original, 500);
  const auto clone = original->clone();
  const std::int64_t end = original->progress().iterations + 30;
  testing::run_until(*original, end);
  const Progress progress = original->progress();
  const std::vector<Egg> population = original->population();
  original.reset();
  testing::run_until(*clone, end);
  EXPECT_TRUE(clone->progress() == progress);
  EXPECT_TRUE(clone->population() == population);
  EXPECT_GT(clone->bytes(), 256 * population.size());
  EXPECT_FALSE(start(problem, {}, 2)->population() == start(problem, {}, 1)->population());
}

TEST_P(PermutingMethod, SolvesSmallGridsEvenEmptyOnes) {
  for (const Problem& problem :
       {testing::some_problem(4, 0), testing::some_problem(6, 0), testing::some_problem(9, 60, "none")}) {
    const auto search = start(problem);
    spend(*search, 2000000);
    EXPECT_TRUE(solves({*problem.givens.shape, search->best().values}, {problem.givens}));
  }
  expect_faithful_events(testing::some_problem(25, 0), {}, 12);
}

TEST_P(PermutingMethod, FillsRowsWithOneOpenCellOrNoneAtOnce) {
  for (const int blanks : {0, 1, 3}) {
    Random random(blanks);
    const Grid solution = testing::some_solution(*Shape::of_side(9), random);
    Grid givens = solution;
    for (int blank = 0; blank < blanks; ++blank) givens[30 * blank] = kBlank;
    const auto search = start({givens, Domains(givens)});
    EXPECT_TRUE(search->progress().best_cost == 0 && !search->progress().refuted);
    EXPECT_EQ(search->best().values, solution.values);
  }
}

TEST_P(PermutingMethod, RefutesAUnitWithNoPermutation) {
  Domains domains{Grid(*Shape::of_side(9))};
  domains[0] = domains[1] = domains[2] = set_of(1) | set_of(2);
  const auto search = start({domains.decided(), domains});
  EXPECT_TRUE(search->progress().refuted);
  EXPECT_GT(search->progress().best_cost, 0);
  expect_sound(search->best(), {domains.decided(), domains});
}

TEST_P(PermutingMethod, NeverSolvesAnUnsolvablePuzzle) {
  Grid wrong = testing::paper_problem("Hard b").givens;
  wrong[2] = 2;  // clashes with no given, and is not the solution's
  ASSERT_FALSE(find_clash(wrong));
  Grid one_blank = testing::grid_of("1234341221434321");
  one_blank[0] = kBlank;
  std::swap(one_blank[4], one_blank[5]);
  for (const Problem& problem : {testing::filtered(wrong, "none"), testing::filtered(one_blank, "none")}) {
    const auto search = start(problem);
    spend(*search, 30000);
    EXPECT_GT(search->progress().best_cost, 0);
    expect_sound(search->best(), problem);
  }
}

// Of the 288 full 4×4 grids, these marks leave few, and operators can reach the others.
TEST_P(PermutingMethod, NeverStopsOnAGridThatLeavesThePencilMarks) {
  int solved = 0;
  for (std::uint32_t seed = 1; seed <= 60; ++seed) {
    Random random(seed);
    const Shape& shape = *Shape::of_side(4);
    const Grid hidden = testing::some_solution(shape, random);
    Puzzle puzzle{Grid(shape)};
    for (const Value value : hidden.values)
      puzzle.candidates.push_back(15 & ~set_of(random.bit_of(15 & ~set_of(value)) + 1));
    const auto search =
        start({puzzle.givens, puzzle.domains()}, {{"keep-domains", 0}, {"stray-penalty", 0}}, seed);
    spend(*search, 3000);
    EXPECT_EQ(search->progress().best_cost == 0, solves({shape, search->best().values}, puzzle));
    solved += search->progress().best_cost == 0 ? 1 : 0;
  }
  EXPECT_GT(solved, 30);
}

}  // namespace
}  // namespace sudoku::search
