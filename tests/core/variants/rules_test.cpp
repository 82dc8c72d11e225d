// The solvers against each rule's definition, by brute force.
#include <gtest/gtest.h>

#include "core/exact/check.hpp"
#include "core/solve/run.hpp"
#include "tests/core/variants/random_clues.hpp"

namespace sudoku::testing {
namespace {

constexpr std::size_t kMostCompletions = 300;

struct Case {
  Puzzle puzzle;
  std::vector<Grid> solutions;
  std::size_t rejected = 0;  // grids that only the clues rule out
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
    std::ranges::all_of(variant.clues, holds) ? made.solutions.push_back(grid) : void(++made.rejected);
  }
  return made;
}

void expect_solvers_agree(const Case& made) {
  exact::SolutionCounter counter(made.puzzle.domains(), kMostCompletions);
  counter.advance(INT64_MAX);
  EXPECT_EQ(counter.count(), std::ssize(made.solutions));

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
      rejected += made.rejected;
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

}  // namespace
}  // namespace sudoku::testing
