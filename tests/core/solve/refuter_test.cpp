#include <gtest/gtest.h>

#include <cmath>

#include "core/solve/jobs.hpp"
#include "core/solve/run.hpp"
#include "tests/core/support.hpp"

namespace sudoku::solve {
namespace {

using testing::grid_of;
using testing::pigeonholed;

constexpr std::string_view kProof = "The exact solver proved that there is no solution.";

// A few givens with a contradiction that the default filter does not notice.
Puzzle sparse() {
  return {grid_of(".........5.8....439.......6.......34.....3.6...68.....4.36.8..............5......")};
}

SolveResult result_with(bool refuter, const Puzzle& puzzle, const Options& options, double tick = 0) {
  solve::Run run(puzzle, *resolve(options, puzzle.shape()), refuter);
  run.work([now = 0.0, tick]() mutable { return now += tick; }, INFINITY);
  SolveResult result = run.result();
  result.seconds = 0;
  return result;
}

TEST(Refuter, ProvesASparsePuzzleUnsolvableAtAPointThatNoClockDecides) {
  const SolveResult result = result_with(true, sparse(), {.max_evaluations = 20000});
  EXPECT_EQ(result.status, Status::kUnsolvable);
  EXPECT_EQ(result.message, kProof);
  EXPECT_EQ(to_json(result_with(true, sparse(), {}, 1)), to_json(result));
}

TEST(Refuter, ProvesItAtEverySize) {
  for (const int side : {6, 8, 9, 12, 16, 25}) {
    EXPECT_EQ(result_with(true, pigeonholed(side), {.max_evaluations = 10000}).message, kProof) << side;
  }
}

TEST(Refuter, StaysOutUnlessAskedAndKeepsToTheLimits) {
  EXPECT_EQ(result_with(false, pigeonholed(8), {.max_evaluations = 2000}).status, Status::kGaveUp);
  EXPECT_EQ(result_with(true, sparse(), {.max_iterations = 10}).iterations, 10);
  EXPECT_EQ(result_with(true, sparse(), {.max_evaluations = 50}).status, Status::kGaveUp);
  EXPECT_EQ(result_with(true, sparse(), {.time_limit = 0.01}, 0.001).message, "Gave up at the time limit.");
}

TEST(Refuter, LeavesARunThatSolvesAsItIs) {
  const Puzzle escargot{
      grid_of("1....7.9..3..2...8..96..5....53..9...1..8...26....4...3......1..4......7..7...3..")};
  std::int64_t longest = 0;
  for (int seed = 1; seed <= 5; ++seed) {
    // Short flights make the search slow enough for the refuter to have its turns.
    const Options options{.filter = "none", .seed = seed, .parameters = {{"flight", 5}, {"lambda", 3}}};
    const SolveResult alone = result_with(false, escargot, options);
    EXPECT_EQ(alone.status, Status::kSolved);
    EXPECT_EQ(to_json(result_with(true, escargot, options)), to_json(alone));
    longest = std::max(longest, alone.evaluations);
  }
  EXPECT_GT(longest, Refuter(escargot.domains()).due());
}

}  // namespace
}  // namespace sudoku::solve
