#include "core/experiment/schedule.hpp"

#include <set>

#include "core/base/random.hpp"
#include "tests/core/experiment/support.hpp"

namespace sudoku::experiment {
namespace {

using Done = std::multiset<std::pair<int, int>>;

Plan mixed_plan() {
  return plan_with(R"("puzzles": ["Easy a", "Easy b", "Easy c", "Hard a"], "runs": 25,
                      "methods": ["cuckoo", {"method": "cuckoo-literal", "untilSolved": 5}])");
}

// Series 4 never succeeds, and each later one more often.
bool succeeds(Trial trial) { return Random(trial.series * 1000 + trial.index).below(4) < trial.series % 4; }

Done done_in_order(const Plan& plan) {
  Done done;
  for (int series = 0; series < plan.series_count(); ++series) {
    const Configuration& configuration = plan.configuration_of(series);
    for (int index = 0, solved = 0; index < configuration.runs; ++index) {
      done.insert({series, index});
      if (succeeds({series, index}) && ++solved == configuration.until_solved) break;
    }
  }
  return done;
}

// Runs end in a random order. Those under way when `most` have ended are lost, as in a killed process.
void simulate(Results& results, Shard shard, int threads, int most, Random& random, Done& done) {
  Schedule schedule(results, shard);
  std::vector<Trial> under_way;
  for (; most > 0 && !schedule.finished(); --most) {
    while (static_cast<int>(under_way.size()) < threads) {
      const auto trial = schedule.take();
      if (!trial) break;
      under_way.push_back(*trial);
    }
    ASSERT_FALSE(under_way.empty());
    const auto ending = under_way.begin() + random.below(static_cast<int>(under_way.size()));
    done.insert({ending->series, ending->index});
    schedule.finish(made_up_run(*ending, succeeds(*ending)));
    under_way.erase(ending);
  }
  EXPECT_EQ(schedule.progress().left == 0, schedule.finished());
}

TEST(Schedule, DoesTheSameRunsOnceWhateverTheThreadsShardsAndKills) {
  const Plan plan = mixed_plan();
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    Results results(plan);
    Done done;
    for (int kills = random.below(4); kills >= 0; --kills) {
      const int shards = 1 + random.below(40);
      for (int shard = 1; shard <= shards; ++shard) {
        const int threads = 1 + random.below(30);
        const int most = kills > 0 ? random.below(60 / shards) : kMostRuns;
        simulate(results, {shard, shards}, threads, most, random, done);
      }
      EXPECT_LE(results.missing() + done.size(), done_in_order(plan).size());
      EXPECT_EQ(results.missing() == 0, done == done_in_order(plan));
    }
    EXPECT_EQ(done, done_in_order(plan));
  }
}

TEST(Schedule, ShardsThatSeeNothingOfEachOtherShareTheRuns) {
  Random random(1);
  Done done;
  for (int shard = 1; shard <= 3; ++shard) {
    Results alone(mixed_plan());
    const std::size_t before = done.size();
    simulate(alone, {shard, 3}, 4, kMostRuns, random, done);
    EXPECT_GE(done.size() - before, 33U);
  }
  EXPECT_EQ(done, done_in_order(mixed_plan()));
}

TEST(Schedule, EstimatesTheWorkLeftSeriesBySeries) {
  Results results(plan_with(R"("puzzles": ["Easy a", "Hard a"], "methods": "cuckoo", "runs": 10)"));
  Schedule schedule(results);
  schedule.finish(made_up_run(*schedule.take(), true, 1));
  schedule.finish(made_up_run(*schedule.take(), true, 100));
  EXPECT_EQ(schedule.progress().left, 18);
  EXPECT_EQ(schedule.progress().work_left, 909);
}

TEST(Results, EndASeriesBySeedOrderAndKeepTheFirstOfTwins) {
  Results results(plan_with(R"("puzzles": "Hard a", "methods": "cuckoo", "untilSolved": 2)"));
  for (const int index : {5, 3, 2}) results.add(made_up_run({0, index}, true));
  results.add(made_up_run({0, 0}, false));
  results.add(made_up_run({0, 0}, true));
  EXPECT_EQ(results.missing(), 1);
  results.add(made_up_run({0, 1}, false));
  EXPECT_EQ(results.missing(), 0);
  EXPECT_EQ(results.runs_of(0).size(), 4U);
}

TEST(Results, ReadBackRealRunsAndSkipDamagedLines) {
  Results results(plan_with(R"("puzzles": ["Medium a", "Easy a"], "methods": "cuckoo", "seed": 5, "runs": 2,
                               "budget": {"iterations": 20})"));
  const Plan& plan = results.plan();
  const solve::Clock frozen = [] { return 0.0; };
  const std::string searched = write_record(plan, perform(plan, {0, 1}, frozen));
  const std::string filtered = write_record(plan, perform(plan, {1, 0}, frozen));
  expect_within(searched, R"({"puzzle":"Medium a","variant":"cuckoo (ac3))");
  expect_within(searched, R"("seed":6,)");
  std::string foreign = searched;
  foreign.replace(foreign.find("\"seed\":6"), 8, "\"seed\":7");

  EXPECT_EQ(results.add_lines(searched + "{\"puz\n" + foreign + "[]\n" + filtered + searched.substr(0, 40)),
            3);
  EXPECT_EQ(results.missing(), 2);
  EXPECT_EQ(write_record(plan, *results.find({0, 1})), searched);
  EXPECT_FALSE(results.find({0, 1})->improvements.empty());
  EXPECT_TRUE(results.find({1, 0})->solved_by_filter);
}

}  // namespace
}  // namespace sudoku::experiment
