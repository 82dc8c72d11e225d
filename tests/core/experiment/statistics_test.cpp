#include "core/experiment/statistics.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

// The expected values were printed by SciPy 1.10.1 and R 4.2.2, with the call above each test.
namespace sudoku::experiment {
namespace {

// scipy.stats.binomtest(successes, tries).proportion_ci(method="wilson")
TEST(Statistics, WilsonIntervalsAreSciPys) {
  const struct {
    int successes, tries;
    double low, high;
  } cases[]{{50, 97, 0.4173312640396685, 0.6124184047481886},
            {0, 30, 0, 0.11351339317396875},
            {30, 30, 0.8864866068260312, 1},
            {2, 30, 0.018477023791270378, 0.2132345836261692},
            {1, 1, 0.20654931437723745, 1},
            {99999, 100000, 0.9999433529034095, 0.9999982347522695}};
  for (const auto& each : cases) {
    EXPECT_NEAR(wilson_interval(each.successes, each.tries).low, each.low, 1e-14);
    EXPECT_NEAR(wilson_interval(each.successes, each.tries).high, each.high, 1e-14);
  }
  EXPECT_TRUE(std::isnan(wilson_interval(0, 0).low));
}

// numpy.percentile(x, [0, 25, 50, 75, 100]), numpy.mean(x), numpy.std(x, ddof=1)
TEST(Statistics, SummaryIsNumPys) {
  const Summary spread = summary_of({12, 7, 3, 4.2, 18, 2, 54, 21, 8, 7});
  EXPECT_DOUBLE_EQ(spread.min, 2);
  EXPECT_DOUBLE_EQ(spread.lower_quartile, 4.9);
  EXPECT_DOUBLE_EQ(spread.median, 7.5);
  EXPECT_DOUBLE_EQ(spread.upper_quartile, 16.5);
  EXPECT_DOUBLE_EQ(spread.max, 54);
  EXPECT_DOUBLE_EQ(spread.mean, 13.62);
  EXPECT_DOUBLE_EQ(spread.sd, 15.501240093761677);
}

TEST(Statistics, TinySamplesLeaveFiguresUndefined) {
  EXPECT_TRUE(std::isnan(summary_of({}).median));
  EXPECT_EQ(summary_of({4}).upper_quartile, 4);
  EXPECT_TRUE(std::isnan(summary_of({4}).sd));
}

std::vector<double> counting_from(double first, int count) {
  std::vector<double> values(count);
  std::iota(values.begin(), values.end(), first);
  return values;
}

// scipy.stats.mannwhitneyu(first, second, method="asymptotic")
TEST(Statistics, RankTestsAreSciPys) {
  const double never = INFINITY;
  const struct {
    std::vector<double> first, second;
    double u, p;
  } cases[]{{{19, 22, 16, 29, 24}, {20, 11, 17, 12}, 17, 0.11134688653314041},
            {{1, 2, 2, 3, 5, 5, 5, 8}, {2, 3, 5, 8, 8, 9, 13, 13, 21}, 14, 0.03620054596449079},
            {{3, 9, 4, never, 7, 1}, {never, never, 12, never, 8, never, 30}, 6, 0.03310613000038076},
            {counting_from(0, 60), counting_from(40, 70), 200, 7.237355549162865e-19},
            {{1, 4}, {2, 3}, 2, 1}};
  for (const auto& each : cases) {
    const RankTest test = mann_whitney(each.first, each.second);
    EXPECT_EQ(test.u, each.u);
    EXPECT_NEAR(test.p / each.p, 1, 1e-12);
  }
}

TEST(Statistics, EffectSizeIsTheChanceOfBeingSmaller) {
  EXPECT_EQ(mann_whitney({1, 2}, {3, 4}).a12, 1);
  EXPECT_EQ(mann_whitney({1, 3}, {3, 2}).a12, 2.5 / 4);
  const RankTest all_tied = mann_whitney({0, 0, 0}, {0, 0});
  EXPECT_EQ(all_tied.a12, 0.5);
  EXPECT_EQ(all_tied.p, 1);
}

// p.adjust(p, method = "holm")
TEST(Statistics, HolmsCorrectionIsRs) {
  const std::vector<double> adjusted = holm_adjusted({0.01, 0.04, 0.03, 0.005, 0.6, 0.03, 0.7});
  const std::vector<double> expected{0.06, 0.15, 0.15, 0.035, 1, 0.15, 1};
  ASSERT_EQ(adjusted.size(), expected.size());
  for (std::size_t at = 0; at < expected.size(); ++at) EXPECT_DOUBLE_EQ(adjusted[at], expected[at]);
}

}  // namespace
}  // namespace sudoku::experiment
