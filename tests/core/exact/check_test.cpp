#include "core/exact/check.hpp"

#include <gtest/gtest.h>

#include <set>

#include "core/exact/engine.hpp"
#include "core/grid/rules.hpp"
#include "tests/core/random_states.hpp"
#include "tests/core/support.hpp"

namespace sudoku::testing {

using namespace exact;
namespace {

SolutionCounter counted(const Domains& domains, std::int64_t limit = 2, std::int64_t nodes = 1'000'000) {
  SolutionCounter counter(domains, limit);
  counter.advance(nodes);
  return counter;
}

// The plainest search that could count solutions, as the oracle.
int count_by_backtracking(const Domains& domains, int limit, std::vector<bool> done) {
  int cell = -1;
  for (int other = 0; other < domains.shape->cells(); ++other) {
    if (!done[other] && (cell < 0 || size_of(domains[other]) < size_of(domains[cell]))) cell = other;
  }
  if (cell < 0) return 1;
  done[cell] = true;
  int count = 0;
  for_each_value(domains[cell], [&](Value value) {
    if (count == limit) return;
    Domains next = domains;
    for (const Cell peer : domains.shape->peers_of(cell)) next[peer] &= ~set_of(value);
    count += count_by_backtracking(next, limit - count, done);
  });
  return count;
}

// Checks on the way that each solution is right and new.
int count_with(Engine& engine, const Domains& domains, std::size_t limit) {
  const Puzzle puzzle{Grid(*domains.shape), domains.sets};
  std::set<std::string> met;
  while (!engine.exhausted() && met.size() < limit) {
    if (engine.visit().end != Node::End::kSolution) continue;
    EXPECT_TRUE(solves(engine.grid(), puzzle));
    if (!met.insert(to_line(engine.grid())).second) return -1;
  }
  return static_cast<int>(met.size());
}

TEST(Engines, CountAsPlainBacktrackingDoesOnRandomPencilMarks) {
  for (const int side : {4, 6, 8, 9}) {
    std::set<int> counts;
    for_random_states(side, 45, side + 4, [&](const Domains& domains, const Grid* /*solution*/) {
      const int expected = count_by_backtracking(domains, 20, std::vector<bool>(side * side));
      counts.insert(std::min(expected, 2));
      EXPECT_EQ(count_with(*start_learning_engine(domains, 0), domains, 20), expected);
      if (side != 9) return;
      EXPECT_EQ(count_with(*start_band_engine(domains), domains, 20), expected);
    });
    EXPECT_EQ(counts.size(), 3U) << side;
  }
}

TEST(Engines, AgreeWithEachOtherOnLoosePencilMarks) {
  for_random_states(9, 150, 18, [&](const Domains& domains, const Grid* /*solution*/) {
    EXPECT_EQ(count_with(*start_learning_engine(domains, 0), domains, 30),
              count_with(*start_band_engine(domains), domains, 30));
  });
}

TEST(Engines, MatchThePublishedSolutionCounts) {
  const std::vector<std::string> lines = shared_lines("puzzles/solution-counts.txt");
  if (lines.empty()) GTEST_SKIP() << "../shared is absent";
  for (const std::string& line : lines) {
    const Domains domains(grid_of(line.substr(0, 81)));
    const int count = std::stoi(line.substr(82));
    EXPECT_EQ(counted(domains, 1000).count(), count) << line;
    EXPECT_EQ(count_with(*start_learning_engine(domains, 0), domains, 1000), count) << line;
    if (count != 1) continue;
    EXPECT_EQ(to_line(counted(domains).solutions().at(0)), line.substr(84, 81));
  }
}

TEST(Check, CountsThe288SmallestGrids) {
  EXPECT_EQ(counted(Domains(Grid(*Shape::of_side(4))), 1000).count(), 288);
}

TEST(Check, CallsEmptyAndSparseGridsMultipleInFewNodesAndShowsTwoSolutions) {
  Random random(5);
  for (const int side : kSides) {
    for (const int percent : {0, 10, 25}) {
      Grid givens = patterned_solution(*Shape::of_side(side), random);
      for (Value& value : givens.values) value = random.below(100) < percent && side > 4 ? value : kBlank;
      const SolutionCounter counter = counted(Domains(givens), 2, 5000);
      ASSERT_EQ(counter.verdict(), Verdict::kMultiple) << to_line(givens);
      EXPECT_NE(counter.solutions().at(0), counter.solutions().at(1));
      for (const Grid& solution : counter.solutions()) EXPECT_TRUE(solves(solution, {givens}));
    }
  }
}

TEST(Check, JudgesFullGridsClashesAndEmptyDomains) {
  Random random(6);
  for (const int side : kSides) {
    Grid grid = patterned_solution(*Shape::of_side(side), random);
    EXPECT_EQ(counted(Domains(grid)).verdict(), Verdict::kUnique);
    grid[0] = kBlank;
    EXPECT_EQ(counted(Domains(grid)).verdict(), Verdict::kUnique);
    grid[0] = grid[1];
    EXPECT_EQ(counted(Domains(grid)).verdict(), Verdict::kNone);
    for (const int cell : {0, side - 1, side * side - 1}) {
      Domains domains{Grid(*grid.shape)};
      domains[cell] = 0;
      EXPECT_EQ(counted(domains).verdict(), Verdict::kNone);
    }
  }
}

TEST(Check, RefutesASmallContradictionInAWideOpenGrid) {
  for (const int side : {9, 16, 25}) {
    Domains domains{Grid(*Shape::of_side(side))};
    for (int cell = 0; cell < side; cell += 2) domains[side * side - 1 - cell] = (1U << (side - 1) / 2) - 1;
    EXPECT_EQ(counted(domains, 2, 30'000).verdict(), Verdict::kNone) << side;
  }
}

TEST(Check, KnowsNothingUntilItHasLookedFarEnough) {
  const Domains empty{Grid(*Shape::of_side(25))};
  SolutionCounter counter = counted(empty, 2, 10);
  EXPECT_EQ(counter.verdict(), Verdict::kUnknown);
  while (!counter.finished()) counter.advance(7);
  EXPECT_EQ(counter.solutions(), counted(empty).solutions());
  EXPECT_EQ(counted(empty, 1).verdict(), Verdict::kUnknown);
}

}  // namespace
}  // namespace sudoku::testing
