// The solvers against each rule's definition, by brute force.
#include <gtest/gtest.h>

#include <map>

#include "core/exact/check.hpp"
#include "core/solve/catalogue.hpp"
#include "core/solve/run.hpp"
#include "core/solve/technique_jobs.hpp"
#include "core/solve/used_candidates_job.hpp"
#include "tests/core/variants/random_clues.hpp"

namespace sudoku::testing {
namespace {

constexpr std::size_t kMostCompletions = 300;

struct Case {
  Puzzle puzzle;
  std::vector<Grid> solutions;
  std::vector<Grid> rejected;  // grids that only the clues rule out
};

// The grid with the cells of some values open, and random domains in them.
Case random_case(int side, const std::vector<const RuleKind*>& kinds, Random& random) {
  const Shape& shape = *Shape::of_variant_side(side);
  const Grid solution = random_solution(shape, random);
  Variant variant{&shape, boxes_of(shape)};
  const int layout = random.below(4);
  if (layout == 0 && side < 8) exact::set_irregular_regions(variant, solution, random);
  if (layout == 1 && side < 6 && std::ranges::count(kinds, &variants::kBoxIndexer) == 0)
    std::ranges::fill(variant.regions, kNoRegion);
  for (const RuleKind* kind : kinds) add_random_clue(*kind, variant, solution, random);

  Case made{{.givens = Grid(shape), .rules = Rules(variant)}};
  for (const Value value : solution.values) {
    const ValueSet others = random.bits32() | random.bits32() | (side == 4 ? random.bits32() : 0);
    made.puzzle.candidates.push_back(set_of(value) | (others & shape.all_values()));
  }
  std::vector<Grid> completions;
  for (int open = side > 9   ? 3
                  : side > 6 ? 4
                             : side;
       completions.empty() || completions.size() == kMostCompletions; --open) {
    for (int cell = 0; cell < shape.cells(); ++cell) {
      if (solution[cell] > open) made.puzzle.candidates[cell] = set_of(solution[cell]);
    }
    completions = Completions(variant, made.puzzle.domains(), kMostCompletions).grids;
  }
  for (const Grid& grid : completions) {
    const auto holds = [&](const Clue& clue) { return clue.kind->holds(clue, grid, variant); };
    (std::ranges::all_of(variant.clues, holds) ? made.solutions : made.rejected).push_back(grid);
  }
  return made;
}

void expect_solvers_agree(const Case& made) {
  exact::SolutionCounter counter(made.puzzle.domains(), kMostCompletions);
  counter.advance(INT64_MAX);
  EXPECT_EQ(counter.count(), std::ssize(made.solutions));

  // The metaheuristics' cost is 0 for just the grids that obey the definitions.
  const Constraints& constraints = made.puzzle.rules.constraints();
  for (const Grid& grid : made.solutions) ASSERT_EQ(constraints.total_cost(grid.values.data()), 0);
  for (const Grid& grid : made.rejected) ASSERT_GT(constraints.total_cost(grid.values.data()), 0);

  const auto filter = filter::kGacFilter.start(made.puzzle.domains());
  filter->advance(INT64_MAX);
  for (const Grid& solution : made.solutions) {
    for (int cell = 0; cell < solution.shape->cells(); ++cell)
      ASSERT_TRUE(contains(filter->domains()[cell], solution[cell]));
  }
}

TEST(Rules, EachHasTheSolutionsOfItsDefinition) {
  Random random(1);
  for (const RuleKind* kind : variants::rule_kinds()) {
    std::size_t rejected = 0;
    for (const int side : {4, 4, 4, 4, 5, 6, 6, 7, 9, 9, 16}) {
      SCOPED_TRACE(join({kind->name, " at ", side}));
      const Case made = random_case(side, {kind}, random);
      expect_solvers_agree(made);
      rejected += made.rejected.size();
    }
    EXPECT_GT(rejected, 0U) << kind->name;
  }
}

TEST(Rules, TheyCombine) {
  Random random(2);
  std::vector<const RuleKind*> placed(variants::rule_kinds().begin(), variants::rule_kinds().end());
  std::erase_if(placed, [](const RuleKind* kind) { return kind->form <= RuleKind::Form::kNegative; });
  int solvable = 0;
  for (int round = 0; round < 120; ++round) {
    SCOPED_TRACE(round);
    // Many sums together are what the implied sums are made from.
    std::vector<const RuleKind*> kinds(round % 3 == 0 ? 8 : 1, &variants::kKillerCage);
    for (int count = 0; count < 3; ++count) kinds.push_back(placed[random.below(placed.size())]);
    const Case made = random_case(4 + round % 7, kinds, random);
    expect_solvers_agree(made);
    solvable += made.solutions.empty() ? 0 : 1;
  }
  EXPECT_GT(solvable, 60);
}

TEST(Rules, AFilterFindsEveryBrokenClueOfAFullGrid) {
  Random random(3);
  for (const RuleKind* kind : variants::rule_kinds()) {
    for (const int side : {4, 6, 9}) {
      const Shape& shape = *Shape::of_side(side);
      Variant variant{&shape, boxes_of(shape)};
      add_random_clue(*kind, variant, random_solution(shape, random), random);
      const Puzzle full{.givens = random_solution(shape, random), .rules = Rules(variant)};
      const auto filter = filter::kAc3Filter.start(full.domains());
      filter->advance(INT64_MAX);
      EXPECT_EQ(filter->dead_end().has_value(), !solves(full.givens, full)) << kind->name;
    }
  }
}

TEST(Rules, CuckooRepairSolvesUnderEach) {
  Random random(4);
  for (const RuleKind* kind : variants::rule_kinds()) {
    const Case made = random_case(4, {kind}, random);
    solve::Run run(
        made.puzzle,
        *solve::resolve({.method = "cuckoo-repair", .filter = "none", .max_iterations = 200}, made.puzzle));
    run.work([] { return 0.0; }, 1);
    EXPECT_EQ(run.outcome().solution.has_value(), !made.solutions.empty()) << kind->name;
  }
}

TEST(Rules, EveryMetaheuristicReportsTheTrueCostAndSolvesUnderMost) {
  Random random(5);
  std::map<std::string_view, int> unsolved;
  for (const RuleKind* kind : variants::rule_kinds()) {
    const Case made = random_case(4, {kind}, random);
    for (const char* method : {"cuckoo", "cuckoo-literal", "genetic", "annealing", "tabu", "swarm", "bees"}) {
      SCOPED_TRACE(join({method, " under ", kind->name}));
      solve::Run run(
          made.puzzle,
          *solve::resolve({.method = method, .filter = "none", .max_evaluations = 3000}, made.puzzle));
      run.work([] { return 0.0; }, 1);
      Grid best = run.best();
      const int broken = made.puzzle.rules.constraints().total_cost(best.values.data());
      best.shape = &made.puzzle.layout();
      // A value outside its domain costs too, and so may the rows that stand in for regions.
      bool is_comparable = run.outcome().cost && best.shape->division() != Shape::Division::kRows;
      for (int cell = 0; cell < 16; ++cell)
        is_comparable &= contains(made.puzzle.candidates[cell], best[cell]);
      if (is_comparable) EXPECT_EQ(*run.outcome().cost, cost_of(best) + broken);
      if (run.outcome().solution) EXPECT_FALSE(made.solutions.empty());
      unsolved[method] += !run.outcome().solution && !made.solutions.empty() ? 1 : 0;
    }
  }
  for (const auto& [method, count] : unsolved)
    EXPECT_LT(2 * count, std::ssize(variants::rule_kinds())) << method;
}

TEST(Rules, NoHintLosesASolution) {
  Random random(6);
  int by_rules = 0;
  for (const RuleKind* kind : variants::rule_kinds()) {
    for (const int side : {4, 5, 6}) {
      const Case made = random_case(side, {kind, &variants::kKillerCage, &variants::kKillerCage}, random);
      solve::ExplainJob job(made.puzzle, 1);
      job.work([] { return 0.0; }, 1);
      for (const techniques::Step& step : job.result().steps) {
        SCOPED_TRACE(step.sentence);
        by_rules += step.technique == "rule" ? 1 : 0;
        for (const Grid& solution : made.solutions) {
          for (const auto& removal : step.removals) ASSERT_NE(solution[removal.cell], removal.value);
          for (const auto& placement : step.placements) ASSERT_EQ(solution[placement.cell], placement.value);
        }
      }
    }
  }
  EXPECT_GT(by_rules, 100);
}

TEST(Rules, TheUsedCandidatesAreThoseOfAllSolutions) {
  Random random(7);
  for (const RuleKind* kind : variants::rule_kinds()) {
    const Case made = random_case(4, {kind}, random);
    std::vector<ValueSet> used(16);
    for (const Grid& solution : made.solutions) {
      for (int cell = 0; cell < 16; ++cell) used[cell] |= set_of(solution[cell]);
    }
    solve::UsedCandidatesJob job(made.puzzle, 1);
    job.work([] { return 0.0; }, 1);
    EXPECT_EQ(job.result().used, used) << kind->name;
    EXPECT_EQ(job.result().unsettled, 0) << kind->name;
  }
}

}  // namespace
}  // namespace sudoku::testing
