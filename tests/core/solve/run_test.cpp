#include "core/solve/run.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "tests/core/support.hpp"

namespace sudoku::solve {
namespace {

using testing::grid_of;
using testing::hard_a;

const Shape& nine() { return *Shape::of_side(9); }

Outcome outcome_of(const Puzzle& puzzle, const Options& options, double tick = 0) {
  solve::Run run(puzzle, *resolve(options, puzzle.shape()));
  run.work([now = 0.0, tick]() mutable { return now += tick; }, INFINITY);
  return run.outcome();
}

std::string refusal(const Options& options) {
  const auto settings = resolve(options, nine());
  return settings ? "accepted" : settings.error().message;
}

TEST(Settings, EveryParameterIsRefusedBeyondItsLimitsWithItsRange) {
  for (const search::Method* method : methods()) {
    for (const search::Parameter& parameter : method->parameters(nine())) {
      const std::string name(parameter.name);
      for (const double wrong : {parameter.minimum - 1, parameter.maximum + 1, 1e300, std::nan("")}) {
        const std::string message =
            refusal({.method = std::string(method->name), .parameters = {{name, wrong}}});
        EXPECT_TRUE(message.starts_with(name + " must be a ") && message.find(" from ") != std::string::npos)
            << message;
      }
    }
  }
}

TEST(Settings, DefaultsAreWithinRangeAndExplainedAtEverySize) {
  for (const search::Method* method : methods()) {
    for (const int side : kSides) {
      for (const search::Parameter& parameter : method->parameters(*Shape::of_side(side))) {
        EXPECT_EQ(std::clamp(parameter.fallback, parameter.minimum, parameter.maximum), parameter.fallback);
        EXPECT_FALSE(parameter.help.empty()) << parameter.name;
      }
    }
  }
}

TEST(Settings, NamesWhatIsWrong) {
  EXPECT_EQ(refusal({.seed = -1}), "seed must be a whole number from 0 to 4294967295, not -1.");
  EXPECT_EQ(refusal({.max_iterations = 0.5}),
            "max-iterations must be a whole number from 0 to 9007199254740991, not 0.5.");
  EXPECT_EQ(refusal({.filter = "x"}),
            "There is no filter \"x\". Choose from: none, ac3, singles, gac, sac, techniques.");
  EXPECT_TRUE(refusal({.parameters = {{"nest", 1}}}).starts_with("cuckoo-repair has no parameter \"nest\""));
  EXPECT_EQ(refusal({.parameters = {{"selfTuning", 1}}}), "accepted");
}

TEST(Run, OddPuzzlesEndProperlyInEveryMethodUnderEveryFilter) {
  const Grid full = *outcome_of(hard_a(), {.method = "exact"}).solution;
  Grid one_blank = full;
  one_blank[40] = kBlank;
  Grid one_a_row = full;
  for (int row = 0; row < 9; ++row) one_a_row[row * 10] = kBlank;

  for (const search::Method* method : methods()) {
    for (const filter::FilterKind* filter : filter::filter_kinds()) {
      const Options options{std::string(method->name), std::string(filter->name), 1, {}, 20};
      SCOPED_TRACE(options.method + " " + options.filter);
      EXPECT_EQ(outcome_of({full}, options).solution, full);
      EXPECT_EQ(outcome_of({one_blank}, options).solution, full);
      EXPECT_EQ(outcome_of({one_a_row}, options).solution, full);
      const Outcome empty = outcome_of({Grid(*Shape::of_side(6))}, options);
      EXPECT_TRUE(empty.status == Status::kSolved || empty.iterations == 20);
      EXPECT_EQ(outcome_of({grid_of("11..............")}, options).status, Status::kInvalid);
    }
  }
}

TEST(Run, AnUnsolvablePuzzleThatTheFilterCannotRefuteIsNeverSolved) {
  // AI Escargot, with a wrong 5 in r1c2.
  const Puzzle puzzle{
      grid_of("15...7.9..3..2...8..96..5....53..9...1..8...26....4...3......1..4......7..7...3..")};
  for (const search::Method* method : methods()) {
    const bool exact = method->name == "exact";
    const Outcome outcome = outcome_of(puzzle, {std::string(method->name), "ac3", 1, {}, exact ? 1e6 : 40});
    EXPECT_EQ(outcome.status, exact ? Status::kUnsolvable : Status::kGaveUp) << method->name;
    EXPECT_GT(outcome.iterations, 0);
  }
}

TEST(Run, WhereALimitStopsARunDoesNotDependOnItsSlices) {
  const Options options{.method = "cuckoo-literal", .max_evaluations = 999};
  const Outcome long_slices = outcome_of(hard_a(), options);
  EXPECT_EQ(long_slices.status, Status::kGaveUp);
  EXPECT_EQ(long_slices.evaluations, 999);
  EXPECT_EQ(outcome_of(hard_a(), options, 1).iterations, long_slices.iterations);
}

TEST(Run, CanWaitAtAnIterationAndGoOnFromIt) {
  const Options options{.method = "cuckoo"};
  solve::Run run(hard_a(), *resolve(options, nine()));
  const Clock stopped = [] { return 0.0; };
  for (const int iteration : {0, 17, 17, 40}) {
    EXPECT_TRUE(run.work(stopped, 1, iteration));
    EXPECT_EQ(run.outcome().iterations, iteration);
    EXPECT_EQ(run.outcome().status, Status::kRunning);
  }
  run.work(stopped, 1);
  EXPECT_EQ(run.outcome().evaluations, outcome_of(hard_a(), options).evaluations);
}

TEST(Run, StopsAtItsTimeLimit) {
  const Outcome outcome = outcome_of(hard_a(), {.method = "cuckoo-literal", .time_limit = 0.01}, 0.0001);
  EXPECT_EQ(outcome.message, "Gave up at the time limit.");
}

TEST(Run, SaysWhenTheFilterAloneSolvedThePuzzle) {
  EXPECT_TRUE(outcome_of(hard_a(), {.filter = "gac"}).solved_by_filter);
  EXPECT_FALSE(outcome_of(hard_a(), {.filter = "ac3"}).solved_by_filter);
}

TEST(QuickSolution, IsTheOneThatTheRunEndsAt) {
  const Options exact{.method = "exact"};
  Puzzle puzzle = hard_a();
  for (Value& given : puzzle.givens.values) {
    if (std::exchange(given, kBlank) == kBlank) continue;
    const auto quick = quick_solution(puzzle, *resolve(exact, nine()));
    ASSERT_TRUE(quick.has_value());
    EXPECT_EQ(quick, outcome_of(puzzle, exact).solution);
  }
}

TEST(QuickSolution, LeavesLimitsAndOtherMethodsToTheRun) {
  for (const Options& options : {Options{},
                                 {.method = "exact", .filter = "ac3"},
                                 {.method = "exact", .max_iterations = 0},
                                 {.method = "exact", .max_evaluations = 1},
                                 {.method = "exact", .time_limit = 0}})
    EXPECT_FALSE(quick_solution(hard_a(), *resolve(options, nine())));
  const Puzzle full{*outcome_of(hard_a(), {}).solution};
  EXPECT_FALSE(quick_solution(full, *resolve({.method = "exact"}, nine())));
}

}  // namespace
}  // namespace sudoku::solve
