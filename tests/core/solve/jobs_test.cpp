#include "core/solve/jobs.hpp"

#include <gtest/gtest.h>

#include "tests/core/support.hpp"

namespace sudoku::solve {
namespace {

// Each reading of this clock is a second later, so a slice of work ends after its first step.
Clock hurried_clock() {
  return [now = 0.0]() mutable { return ++now; };
}

template <class Job>
auto result_in_slices(Job job) {
  const Clock clock = hurried_clock();
  while (!job.work(clock, 0.5)) {
  }
  return job.result();
}

TEST(Jobs, AFilterResultIsWrittenWithEachDomainsValues) {
  const FilterResult result =
      result_in_slices(FilterJob({testing::grid_of("1234341221.3....")}, **find_filter("none")));
  EXPECT_TRUE(to_json(result).starts_with(
      R"({"puzzle":"1234341221.3....","filter":"none","status":"gave-up","openCells":5,"candidates":20,"domains":[[1],[2],)"))
      << to_json(result);
  EXPECT_TRUE(to_json(result).ends_with(R"([1,2,3,4]],"message":""})"));
}

TEST(Jobs, FilteringGivensThatClashIsInvalid) {
  const FilterResult result =
      result_in_slices(FilterJob({testing::grid_of("11..............")}, **find_filter("ac3")));
  EXPECT_EQ(result.status, Status::kInvalid);
  EXPECT_FALSE(result.domains);
}

TEST(Jobs, ACheckCountsItsTimeAcrossSlices) {
  const Puzzle blank{Grid(*Shape::of_side(16))};
  EXPECT_EQ(result_in_slices(CheckJob(blank, 10)).verdict, exact::Verdict::kUnknown);
  const CheckResult unhurried = result_in_slices(CheckJob(blank, 1e9));
  EXPECT_EQ(unhurried.verdict, exact::Verdict::kMultiple);
  EXPECT_EQ(unhurried.solutions.size(), 2U);
}

TEST(Jobs, AVerdictCountsOnlyIfItsSolutionsAreVerified) {
  const Puzzle puzzle{testing::grid_of("1...............")};
  const Grid right = testing::grid_of("1234341221434321");
  EXPECT_EQ(judge_count(puzzle, exact::Verdict::kUnique, {right}).solutions, std::vector(1, right.values));
  // One with a clash, one that loses the given, and the same one again.
  for (const char* other : {"1234341221434312", "2134342112434312", "1234341221434321"}) {
    const CheckResult result =
        judge_count(puzzle, exact::Verdict::kMultiple, {right, testing::grid_of(other)});
    EXPECT_EQ(result.verdict, exact::Verdict::kUnknown) << other;
    EXPECT_TRUE(result.solutions.empty());
  }
}

TEST(Jobs, TheDefaultDifficultyIsOneThatTheSizeOffers) {
  const Shape& four = *Shape::of_side(4);
  EXPECT_FALSE(GenerateJob::start(four, "medium", 1));
  EXPECT_EQ(*result_in_slices(std::move(*GenerateJob::start(four, std::nullopt, 1))),
            *result_in_slices(std::move(*GenerateJob::start(four, "easy", 1))));
}

TEST(Settings, EqualRunsHaveEqualOptionsOnceNormalised) {
  const Shape& shape = *Shape::of_side(9);
  const Settings usual = *resolve({}, shape);
  Options given{.parameters = usual.arguments};
  given.parameters["selfTuning"] = 1 - given.parameters.extract("self-tuning").mapped();
  const Options expected{.filter = std::string(usual.filter->name),
                         .seed = 1,
                         .parameters = {{"self-tuning", given.parameters["selfTuning"]}}};
  EXPECT_TRUE(*normalise(given, {Grid(shape)}) == expected);
  EXPECT_FALSE(normalise({.seed = -1}, {Grid(shape)}));
}

TEST(EnumNames, AreTheEnumeratorsInKebabCase) {
  EXPECT_EQ(kEnumNames<Status>,
            (std::array<std::string_view, 5>{"running", "solved", "gave-up", "unsolvable", "invalid"}));
  EXPECT_EQ(enum_named<Status>("gave-up"), Status::kGaveUp);
  EXPECT_FALSE(enum_named<Status>("gaveUp"));
}

}  // namespace
}  // namespace sudoku::solve
