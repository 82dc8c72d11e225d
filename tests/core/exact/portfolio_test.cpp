#include "core/exact/portfolio.hpp"

#include <gtest/gtest.h>

#include "core/formats/reader.hpp"
#include "core/grid/rules.hpp"
#include "tests/core/support.hpp"

namespace sudoku::testing {
namespace {

std::vector<formats::Entry> hard_sukaku() {
  std::ifstream file(std::string(PROJECT_ROOT) + "/tests/fixtures/hard-sukaku.txt");
  return formats::read_puzzles(std::string(std::istreambuf_iterator<char>(file), {}));
}

std::int64_t nodes_to_exhaust(exact::Engine& engine, std::int64_t most) {
  std::int64_t nodes = 0;
  for (; !engine.exhausted() && nodes < most; ++nodes) engine.visit();
  return nodes;
}

TEST(Portfolio, SettlesWhatIsHardForEitherEngine) {
  const std::vector<formats::Entry> entries = hard_sukaku();
  ASSERT_EQ(entries.size(), 6U);
  for (const int index : {2, 3, 4, 5}) {
    const Puzzle& puzzle = *entries[index].puzzle;
    exact::Portfolio portfolio(puzzle.domains());
    portfolio.advance(exact::kBandEngineNodes + 10'000);
    ASSERT_EQ(portfolio.leader().verdict(), exact::Verdict::kUnique) << index;
    EXPECT_TRUE(solves(portfolio.leader().solutions()[0], puzzle));
  }
}

TEST(Portfolio, RefutesASmallContradictionInAnEmptyGrid) {
  exact::Portfolio portfolio(pigeonholed(9).domains());
  portfolio.advance(exact::kBandEngineNodes + 100);
  EXPECT_EQ(portfolio.leader().verdict(), exact::Verdict::kNone);
}

TEST(OrderSurvey, FindsAnOrderThatShortensALongSearch) {
  constexpr std::int64_t kLong = 200'000;
  const Domains domains = hard_sukaku()[3].puzzle->domains();
  exact::bands::OrderSurvey survey(domains);
  while (!survey.finished()) survey.advance();
  EXPECT_EQ(nodes_to_exhaust(*exact::start_band_engine(domains), kLong), kLong);
  EXPECT_LT(nodes_to_exhaust(*exact::start_band_engine(domains, survey.best()), kLong), kLong / 10);
}

}  // namespace
}  // namespace sudoku::testing
