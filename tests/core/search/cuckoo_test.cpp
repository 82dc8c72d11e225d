#include "tests/core/search/reference/cuckoo.hpp"

#include <gtest/gtest.h>

#include <map>

#include "tests/core/search/problems.hpp"

namespace sudoku::search {
namespace {

void expect_the_reference_run(std::string_view method, const Problem& problem, const Arguments& changed,
                              int iterations) {
  const auto tuned = testing::started(method, problem, changed, 5);
  reference::Cuckoo plain(problem.domains, testing::with_defaults(method, problem, changed), 5);
  while (!plain.progress.finished() && plain.progress.iterations < iterations) plain.iterate();
  testing::run_until(*tuned, iterations);
  EXPECT_TRUE(tuned->progress() == plain.progress && tuned->population() == plain.population())
      << method << " at side " << problem.givens.shape->side() << " with "
      << ::testing::PrintToString(changed);
}

TEST(CuckooReference, MakesTheSameRunAtEverySize) {
  for (const int side : kSides) {
    for (const char* filter : {"none", "ac3"}) {
      const Problem problem = testing::some_problem(side, 25, filter);
      expect_the_reference_run("cuckoo", problem, {}, side < 25 ? 100 : 250);
      expect_the_reference_run("cuckoo-literal", problem, {}, 60);
    }
  }
}

TEST(CuckooReference, MakesTheSameRunUnderEveryParameter) {
  const Problem problem = testing::paper_problem("Hard a");
  const std::vector<Arguments> variants{{{"nests", 1}},        {{"nests", 30}, {"abandon", 1}},
                                        {{"penalties", 0}},    {{"penalties", 90}},
                                        {{"focus", 0}},        {{"chain", 1}},
                                        {{"chain", 24}},       {{"keep-domains", 0}},
                                        {{"keep-domains", 1}}, {{"restart", 10}},
                                        {{"crossover", 0}},    {{"self-tuning", 1}}};
  for (const Arguments& changed : variants) expect_the_reference_run("cuckoo", problem, changed, 200);
}

TEST(CuckooMethods, WithoutItsAdditionsCuckooIsTheLiteralOne) {
  const Problem problem = testing::paper_problem("Hard b");
  const auto literal = testing::started("cuckoo-literal", problem);
  const auto stripped = testing::started("cuckoo", problem,
                                         {{"penalties", 0}, {"focus", 0}, {"chain", 1}, {"keep-domains", 0}});
  testing::run_until(*literal, 300);
  testing::run_until(*stripped, 300);
  EXPECT_EQ(literal->population(), stripped->population());
}

TEST(CuckooMethods, TheDefaultsAreThePapers) {
  const Problem problem = testing::paper_problem("Hard b");
  for (const char* method : {"cuckoo", "cuckoo-literal"}) {
    const Arguments defaults = testing::with_defaults(method, problem, {});
    for (const auto& [name, value] :
         Arguments{{"nests", 10}, {"abandon", 0.25}, {"pmx", 0.7}, {"mutate", 0.9}}) {
      EXPECT_EQ(defaults.at(name), value) << name;
    }
  }
}

TEST(CuckooMethods, CuckooSolvesThePapersPuzzlesInTenThousandIterations) {
  for (const NamedLine& puzzle : kPaperPuzzles) {
    for (std::uint32_t seed = 1; seed <= 10; ++seed) {
      const auto search = testing::started("cuckoo", testing::paper_problem(puzzle.name), {}, seed);
      testing::run_until(*search, 10000);
      EXPECT_EQ(search->progress().best_cost, 0) << puzzle.name << ", seed " << seed;
    }
  }
}

TEST(CuckooMethods, OperatorsComeAtThePapersRatesAndEveryEggIsCounted) {
  constexpr int kIterations = 400;
  const auto search = testing::started("cuckoo-literal", testing::paper_problem("Hard a"));
  std::map<EventKind, int> counts;
  for (int iteration = 0; iteration < kIterations; ++iteration) {
    for (const Event& event : search->step()) ++counts[event.kind];
  }
  const int eggs = counts[EventKind::kReplace] + counts[EventKind::kReject];
  EXPECT_EQ(eggs, 9 * kIterations);
  EXPECT_EQ(counts[EventKind::kPmx] + counts[EventKind::kSortingCrossover], eggs);
  EXPECT_NEAR(counts[EventKind::kPmx], 0.7 * eggs, 0.03 * eggs);
  EXPECT_NEAR(counts[EventKind::kMutation], 0.9 * eggs, 0.03 * eggs);
  EXPECT_NEAR(counts[EventKind::kAbandon], 2.5 * kIterations, 0.1 * kIterations);
  EXPECT_EQ(search->progress().evaluations, 10 + eggs + counts[EventKind::kFlight]);
}

TEST(CuckooMethods, EachEventLightsItsOwnLine) {
  const std::map<EventKind, std::string_view> words{{EventKind::kPmx, "PMXCrossover"},
                                                    {EventKind::kSortingCrossover, "SortingCrossover"},
                                                    {EventKind::kMutation, "Mutation"},
                                                    {EventKind::kReplace, "Egg_j ← Egg_i"},
                                                    {EventKind::kReject, "If cost(Egg_i)"},
                                                    {EventKind::kAbandon, "AbandonWorseNests"},
                                                    {EventKind::kFlight, "BuildNewSolutions"},
                                                    {EventKind::kRestart, "Restart"},
                                                    {EventKind::kNote, "Egg_best"}};
  for (const std::string_view method : {"cuckoo", "cuckoo-literal"}) {
    const bool added = method == "cuckoo";
    const auto search = testing::started(method, testing::paper_problem("Hard a"),
                                         added ? Arguments{{"restart", 3}} : Arguments{});
    std::map<EventKind, int> seen;
    for (int iteration = 0; iteration < 60; ++iteration) {
      for (const Event& event : search->step()) {
        ++seen[event.kind];
        EXPECT_NE((*solve::find_method(method))->pseudocode[event.line].find(words.at(event.kind)),
                  std::string_view::npos)
            << event.sentence;
        EXPECT_EQ(event.flight.has_value(), event.kind == EventKind::kFlight);
      }
    }
    EXPECT_EQ(seen.size(), words.size() - (added ? 0 : 1));
  }
}

TEST(CuckooMethods, SelfTuningMovesItsGaugesWithinTheirRanges) {
  const Problem problem = testing::some_problem(25, 40);
  EXPECT_TRUE(testing::started("cuckoo", problem)->gauges().empty());
  const auto search = testing::started("cuckoo", problem, {{"self-tuning", 1}});
  const std::vector<Gauge> first = search->gauges();
  ASSERT_EQ(first.size(), 4U);
  EXPECT_EQ(first[0].value, 0.7);
  std::array<bool, 4> moved{};
  for (int iterations = 100; iterations <= 1000; iterations += 100) {
    testing::run_until(*search, iterations);
    for (int index = 0; index < 4; ++index) {
      const double value = search->gauges()[index].value;
      moved[index] |= value != first[index].value;
      EXPECT_GT(value, 0);
      EXPECT_LE(value, index < 3 ? 1 : 50);
    }
  }
  EXPECT_EQ(moved, (std::array{true, true, true, true}));
}

}  // namespace
}  // namespace sudoku::search
