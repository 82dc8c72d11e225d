#include <gtest/gtest.h>

#include "tests/core/replay/watched.hpp"
#include "tests/core/support.hpp"

namespace sudoku::replay {
namespace {

TEST(TechniquesTimeline, GivesTheStepOfARevisionAndOfEachValueThatItStruck) {
  Watched watched(testing::hard_a(), {.method = "cuckoo", .filter = "techniques"});
  const int revisions = watched.settle().filter.revisions;
  int removals = 0;
  for (int revision = 1; revision <= revisions; ++revision) {
    const filter::Revision last = watched.seek({.revision = revision}).filter.last.value();
    if (!last.step || last.step->removals.empty()) continue;
    EXPECT_TRUE(last.sentence.ends_with(last.step->sentence));
    const auto [cell, value] = last.step->removals[0];
    EXPECT_EQ(watched.seek({}, {.cell = cell, .value = value}).explanation.value().step, last.step);
    ++removals;
  }
  EXPECT_GT(removals, 0);
  EXPECT_TRUE(watched.seek({}).solved_by_filter);
}

TEST(TechniquesTimeline, ASearchFollowsAsItDoesFromALinkWithTheSamePicks) {
  Puzzle several = testing::hard_a();
  several.givens[5] = kBlank;
  const solve::Options options{.method = "cuckoo", .filter = "techniques"};
  Watched watched(several, options);
  watched.seek({3});
  watched.timeline.revise_unit(4);
  watched.settle();
  Watched reopened(several, options);
  reopened.timeline = Timeline(several, *solve::resolve(options, several.shape()), watched.timeline.picks());
  EXPECT_EQ(watched.seek({5}).search.value().best.values, reopened.seek({5}).search.value().best.values);
}

}  // namespace
}  // namespace sudoku::replay
