// Every method stops at each of its limits, whatever its parameters. No test here reads a real clock.
#include <gtest/gtest.h>

#include <cmath>

#include "core/solve/jobs.hpp"
#include "core/solve/run.hpp"
#include "tests/core/extreme_options.hpp"
#include "tests/core/support.hpp"

namespace sudoku::solve {
namespace {

using testing::extreme_options;
using testing::hard_a;

Puzzle blank(int side) { return {Grid(*Shape::of_side(side))}; }

Clock ticking(double tick) {
  return [now = 0.0, tick]() mutable { return now += tick; };
}

// A run that would never end fails the test, after 100,000 looks at its clock.
solve::Run finished_run(const Puzzle& puzzle, const Options& options, double tick = 1) {
  solve::Run run(puzzle, *resolve(options, puzzle.shape()));
  EXPECT_TRUE(run.work(ticking(tick), 1e5 * tick));
  return run;
}

// What a run reports must be what it had within its limits.
void expect_consistent(const solve::Run& run) {
  const Outcome& outcome = run.outcome();
  EXPECT_EQ(outcome.solution.has_value(), outcome.status == Status::kSolved);
  EXPECT_EQ(outcome.cost == 0, outcome.status == Status::kSolved);
  if (run.improvements().empty()) return;
  const Improvement& last = run.improvements().back();
  EXPECT_EQ(last.cost, outcome.cost);
  EXPECT_LE(last.evaluations, outcome.evaluations);
  EXPECT_LE(last.iteration, outcome.iterations);
}

TEST(Limits, ARunSolvesWithinABudgetIfAndOnlyIfItNeedsNoMore) {
  int solved = 0;
  for (const Puzzle& puzzle : {blank(4), hard_a()}) {
    for (Options options : extreme_options(puzzle.shape())) {
      SCOPED_TRACE(to_json(options));
      options.max_iterations = 6;
      const Outcome free = finished_run(puzzle, options).outcome();
      EXPECT_TRUE(free.solution ? free.iterations <= 6 : free.iterations == 6);
      solved += free.solution ? 1 : 0;

      for (const std::int64_t budget : {free.evaluations / 2, free.evaluations - 1, free.evaluations}) {
        options.max_evaluations = budget;
        const solve::Run run = finished_run(puzzle, options);
        EXPECT_EQ(run.outcome().evaluations, budget);
        EXPECT_EQ(run.outcome().solution, budget == free.evaluations ? free.solution : std::nullopt);
        expect_consistent(run);
      }
    }
  }
  EXPECT_GT(solved, 50);
}

TEST(Limits, ALimitOnEvaluationsAloneEndsEveryRun) {
  for (Options options : extreme_options(hard_a().shape())) {
    SCOPED_TRACE(to_json(options));
    options.max_evaluations = 300;
    const solve::Run run = finished_run(hard_a(), options);
    EXPECT_LE(run.outcome().evaluations, 300);
    expect_consistent(run);
  }
}

TEST(Limits, OneNestGivesUpAndSaysWhy) {
  for (const char* method : {"cuckoo", "cuckoo-literal"}) {
    const Options options{.method = method, .parameters = {{"nests", 1}}, .max_evaluations = 20000};
    const Outcome outcome = finished_run(hard_a(), options).outcome();
    EXPECT_EQ(outcome.status, Status::kGaveUp);
    EXPECT_TRUE(outcome.message.starts_with("Gave up after 1,000 iterations with only 1 evaluation:"))
        << outcome.message;
  }
}

TEST(Limits, NoRunSolvesAfterItsTimeLimit) {
  int solved = 0;
  for (Options options : extreme_options(blank(4).shape())) {
    for (const double limit : {0, 3, 6, 12}) {
      options.time_limit = limit;
      SCOPED_TRACE(to_json(options));
      const solve::Run run = finished_run(blank(4), options);
      EXPECT_LE(run.outcome().seconds, run.outcome().solution ? limit : limit + 8);
      expect_consistent(run);
      solved += run.outcome().solution ? 1 : 0;
    }
  }
  EXPECT_GT(solved, 50);
  EXPECT_EQ(finished_run(hard_a(), {.filter = "gac", .time_limit = 0}, 1e-9).outcome().status,
            Status::kGaveUp);
  const Puzzle full{*finished_run(hard_a(), {}).outcome().solution};
  EXPECT_EQ(finished_run(full, {.filter = "none", .time_limit = 0}).outcome().status, Status::kGaveUp);
}

// Catalogue entries that let a clock see the work done, so that time passes by the work alone.
const search::Method* spied_method = nullptr;
const search::Search* spied_search = nullptr;
const filter::Filter* spied_filter = nullptr;

TEST(Limits, ASearchOverrunsItsTimeLimitByAFewIterationsAtMost) {
  const Puzzle puzzle = blank(25);
  for (const search::Method* method : methods()) {
    Settings settings = *resolve({.method = std::string(method->name), .filter = "none"}, puzzle.shape());
    search::Method spy = *(spied_method = method);
    spy.start = [](const search::Problem& problem, const search::Arguments& arguments, std::uint32_t seed) {
      auto search = spied_method->start(problem, arguments, seed);
      spied_search = search.get();
      return search;
    };
    spied_search = nullptr;
    settings.method = &spy;
    settings.time_limit = 0.005;
    // An iteration takes 0.1 ms, so the limit is at 50. Most of these improve, which ends a batch early.
    solve::Run run(puzzle, settings);
    run.work([] { return spied_search == nullptr ? 0 : 1e-4 * spied_search->progress().iterations; },
             INFINITY);
    EXPECT_LE(spied_search->progress().iterations, 60) << method->name;
  }
}

TEST(Limits, ALongFirstPopulationOrIterationIsInterrupted) {
  // The clock stands still until it has been read this often, and is then past the limit.
  const auto outcome_after = [](const Options& options, int readings) {
    const Puzzle puzzle = testing::pigeonholed(25);
    solve::Run run(puzzle, *resolve(options, puzzle.shape()));
    run.work([&] { return --readings < 0 ? 2.0 : 0.0; }, INFINITY);
    EXPECT_EQ(run.outcome().message, "Gave up at the time limit.");
    return run.outcome();
  };
  const Options repair{.filter = "none", .parameters = {{"nests", 200}, {"beliefs", 0}}, .time_limit = 1};
  EXPECT_LE(outcome_after(repair, 5).evaluations, 32);
  const Outcome in_an_iteration = outcome_after(repair, 36);
  EXPECT_GT(in_an_iteration.evaluations, 200);
  EXPECT_LT(in_an_iteration.evaluations, 300);
  EXPECT_FALSE(outcome_after({"ants", "none", 1, {{"ants", 200}}, {}, {}, 1}, 5).cost);
}

TEST(Limits, SacOverrunsItsTimeByAFewTrialsAtMost) {
  filter::FilterKind spy = filter::kSacFilter;
  spy.start = [](const Domains& domains) {
    auto filter = filter::kSacFilter.start(domains);
    spied_filter = filter.get();
    return filter;
  };
  const Puzzle puzzle = blank(16);
  const auto gac = filter::kGacFilter.start(puzzle.domains());
  gac->advance(INT64_MAX);
  // The revisions that gac makes too take no time, and each trial after them takes 1 ms.
  const auto trials = [&] { return std::max<std::int64_t>(spied_filter->revisions() - gac->revisions(), 0); };
  const Clock clock = [&] { return spied_filter == nullptr ? 0 : 1e-3 * trials(); };

  Settings settings = *resolve({.time_limit = 0.002}, puzzle.shape());
  settings.filter = &spy;
  spied_filter = nullptr;
  solve::Run run(puzzle, settings);
  run.work(clock, INFINITY);
  EXPECT_EQ(run.outcome().status, Status::kGaveUp);
  EXPECT_LE(trials(), 16);

  FilterJob job(puzzle, spy);
  EXPECT_FALSE(job.work(clock, 0.002));
  EXPECT_LE(trials(), 16);
}

TEST(Slices, ACallThatReturnsEarlyDoesNotPassForAFastOne) {
  // Each of the first 20 calls does one step only. A step takes 0.1 ms.
  int done = 0;
  const auto advance = [&](std::int64_t& steps) {
    if (done < 20) steps = 1;
    done += static_cast<int>(steps);
    return false;
  };
  work_for([&] { return 1e-4 * done; }, 0.005, advance);
  EXPECT_LE(done, 60);
}

}  // namespace
}  // namespace sudoku::solve
