#include <gtest/gtest.h>

#include <set>

#include "core/exact/estimator.hpp"
#include "core/formats/fpuzzles.hpp"
#include "core/formats/reader.hpp"
#include "core/solve/jobs.hpp"
#include "tests/core/support.hpp"
#include "tests/core/variants/random_clues.hpp"

namespace sudoku::testing {
namespace {

Puzzle generated(std::string_view name, int side, std::uint32_t seed) {
  auto generator = exact::VariantGenerator::start(name, side, seed);
  generator->advance(INT64_MAX);
  return *generator->puzzle();
}

Puzzle empty_with(int side, std::vector<Clue> clues) {
  const Shape& shape = *Shape::of_variant_side(side);
  return {.givens = Grid(shape), .rules = Rules({&shape, boxes_of(shape), std::move(clues)})};
}

// There are 8,640 such grids.
Puzzle six_by_six_with_diagonals() {
  return empty_with(6, {{&variants::kRisingDiagonal}, {&variants::kFallingDiagonal}});
}

TEST(NetworkEngine, MeetsEachSolutionOnceAcrossRestartsAndInACopy) {
  const Puzzle puzzle = six_by_six_with_diagonals();
  auto engine = exact::start_network_engine(puzzle.domains());
  std::set<std::vector<Value>> solutions;
  int restarts = 0;
  while (!engine->exhausted()) {
    const exact::Node node = engine->visit();
    if (node.restarted && ++restarts == 2) engine = engine->clone();
    if (node.end != exact::Node::End::kSolution) continue;
    ASSERT_TRUE(solves(engine->grid(), puzzle));
    ASSERT_TRUE(solutions.insert(engine->grid().values).second);
  }
  EXPECT_GE(restarts, 2);
  EXPECT_EQ(solutions.size(), 8640U);
}

TEST(NetworkEngine, ASumThatComesToNoCellsIsStillJudged) {
  // The two cages fill row 1, and add up to one more than a row does.
  const Puzzle puzzle = empty_with(
      9, {{&variants::kKillerCage, {0, 1, 2, 3}, 20}, {&variants::kKillerCage, {4, 5, 6, 7, 8}, 26}});
  exact::SolutionCounter counter(puzzle.domains());
  counter.advance(1);
  EXPECT_EQ(counter.verdict(), exact::Verdict::kNone);
}

TEST(NetworkEngine, ASumMayHaveMoreCellsThatDifferThanThereAreValues) {
  const Cells shaft{1, 2, 3, 5, 6, 7};
  std::vector<Clue> clues{{.kind = &variants::kArrow, .cells = {0}, .partners = {0, 4}}};
  clues[0].cells.insert(clues[0].cells.end(), shaft.begin(), shaft.end());
  for (const Cell upper : {1, 2, 3}) clues.push_back({&variants::kKillerCage, {upper, 5, 6, 7}});
  Puzzle puzzle = empty_with(4, clues);
  puzzle.givens[0] = 1;
  puzzle.givens[4] = 2;
  exact::SolutionCounter counter(puzzle.domains());
  counter.advance(INT64_MAX);
  EXPECT_EQ(counter.verdict(), exact::Verdict::kNone);
}

TEST(Estimator, ItsIntervalsMostlyHoldTheCount) {
  int hits = 0;
  for (int seed = 0; seed < 20; ++seed) {
    exact::Estimator estimator(six_by_six_with_diagonals().domains(), seed);
    estimator.advance(600);
    const auto interval = estimator.interval();
    ASSERT_TRUE(interval);
    EXPECT_LT((*interval)[1] - (*interval)[0], 8640 / 2);
    hits += (*interval)[0] <= 8640 && 8640 <= (*interval)[1] ? 1 : 0;
  }
  EXPECT_GE(hits, 16);
}

TEST(Estimator, GivesNoIntervalWithoutSolutions) {
  exact::Estimator estimator(pigeonholed(9).domains(), 1);
  estimator.advance(200);
  EXPECT_FALSE(estimator.interval());
}

TEST(VariantGenerator, ItsPuzzlesHaveOneSolutionByBruteForceAndReadBack) {
  for (const std::string_view name : {"killer", "jigsaw", "diagonal", "antiknight", "kropki", "thermo"}) {
    for (std::uint32_t seed = 0; seed < 4; ++seed) {
      SCOPED_TRACE(join({name, " ", seed}));
      const Puzzle puzzle = generated(name, 4, seed);
      const std::vector<Grid> grids = Completions(puzzle.rules.variant(), puzzle.domains(), 1000).grids;
      EXPECT_EQ(std::ranges::count_if(grids, [&](const Grid& grid) { return solves(grid, puzzle); }), 1);
      EXPECT_EQ(puzzle, generated(name, 4, seed));
      const std::string text = formats::write_fpuzzles(puzzle);
      EXPECT_EQ(formats::write_fpuzzles(*formats::read_puzzles(text)[0].puzzle), text);
    }
  }
}

TEST(VariantFilters, EachKeepsTheSolutionAndNoMoreThanTheOneBefore) {
  std::array<int, 4> candidates{};
  for (const std::string_view name : {"killer", "jigsaw", "diagonal", "antiknight", "thermo"}) {
    const Puzzle puzzle = generated(name, name == "killer" ? 6 : 8, 1);
    exact::SolutionCounter counter(puzzle.domains());
    counter.advance(INT64_MAX);
    Domains before = puzzle.domains();
    for (int strength = 0; strength < 4; ++strength) {
      const auto filter = filter::filter_kinds()[1 + strength]->start(puzzle.domains());
      filter->advance(INT64_MAX);
      for (int cell = 0; cell < puzzle.shape().cells(); ++cell) {
        EXPECT_TRUE(contains(filter->domains()[cell], counter.solutions()[0][cell]));
        EXPECT_EQ(filter->domains()[cell] & ~before[cell], 0U);
      }
      before = filter->domains();
      candidates[strength] += before.candidates();
    }
  }
  EXPECT_TRUE(std::ranges::adjacent_find(candidates, std::less_equal{}) == candidates.end())
      << ::testing::PrintToString(candidates);
}

TEST(VariantFilters, AWatchedRunTellsEveryRemovalAndEndsAsAnUnwatchedOne) {
  const Puzzle puzzle = generated("thermo", 6, 2);
  const auto unwatched = filter::kSacFilter.start(puzzle.domains());
  const auto watched = unwatched->clone();
  unwatched->advance(INT64_MAX);
  Domains told = puzzle.domains();
  while (!watched->finished()) {
    const filter::Revision revision = watched->step();
    EXPECT_FALSE(revision.sentence.empty());
    for (const filter::Removal& removal : revision.removals) told[removal.cell] ^= removal.values;
    ASSERT_EQ(told, watched->domains());
  }
  EXPECT_EQ(told, unwatched->domains());
  EXPECT_EQ(watched->revisions(), unwatched->revisions());
}

TEST(VariantFilters, ACageSaysWhyAValueGoes) {
  const auto filter =
      filter::kAc3Filter.start(empty_with(9, {{&variants::kKillerCage, {0, 1, 2}, 7}}).domains());
  filter::Revision revision;
  while (revision.removals.empty() && !filter->finished()) revision = filter->step();
  ASSERT_EQ(revision.removals.size(), 18U);
  EXPECT_EQ(revision.removals[1].sentence,
            "r1c1 cannot be 5, because no way to make 7 in the killer cage at r1c1 puts it there.");
}

}  // namespace
}  // namespace sudoku::testing
