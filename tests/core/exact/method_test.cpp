#include <gtest/gtest.h>

#include "core/exact/exact.hpp"
#include "core/exact/learning/trail.hpp"
#include "core/grid/rules.hpp"
#include "tests/core/random_states.hpp"
#include "tests/core/support.hpp"

namespace sudoku::testing {

using namespace exact;
namespace {

constexpr std::string_view kEscargot =
    "100007090030020008009600500005300900010080002600004000300000010040000007007000300";

std::unique_ptr<search::Search> start_exact(const Domains& domains) {
  return kExact.start({domains.decided(), domains}, {}, 0);
}

// Follows a watched search beside an unwatched one that is copied at every step.
search::Progress watch_to_the_end(const Domains& domains, std::string& story) {
  const auto watched = start_exact(domains);
  auto unwatched = watched->clone();
  while (!watched->progress().finished()) {
    const std::vector<search::Event> events = watched->step();
    unwatched = unwatched->clone();
    unwatched->advance(1);
    EXPECT_EQ(unwatched->progress(), watched->progress());
    EXPECT_EQ(events.back().egg, watched->population().at(0));
    EXPECT_EQ(events.back().egg, unwatched->population().at(0));
    EXPECT_LT(events.back().line, static_cast<int>(kExact.pseudocode.size()));
    EXPECT_EQ(watched->best().cost, watched->progress().best_cost);
    EXPECT_FALSE(find_clash({*domains.shape, events.back().egg->values}));
    for (const search::Event& event : events) story += event.sentence + "\n";
  }
  const Puzzle puzzle{Grid(*domains.shape), domains.sets};
  EXPECT_EQ(solves({*domains.shape, watched->best().values}, puzzle), watched->progress().best_cost == 0);
  return watched->progress();
}

TEST(ExactMethod, TellsItsGuessesAtNineByNine) {
  std::string story;
  EXPECT_EQ(watch_to_the_end(Domains(grid_of(kEscargot)), story).best_cost, 0);
  EXPECT_TRUE(story.starts_with("Propagate the givens: that leaves 57 cells empty.\nGuess that one of r"))
      << story;
  EXPECT_TRUE(story.ends_with("that fills the grid.\n"));
}

TEST(ExactMethod, TellsWhatItLearnsAtOtherSizes) {
  Random random(7);
  std::string story;
  for (int round = 0; round < 4; ++round) {
    const Domains domains = domains_around(patterned_solution(*Shape::of_side(12), random), 20, random);
    EXPECT_EQ(watch_to_the_end(domains, story).best_cost, 0);
  }
  EXPECT_NE(story.find("The dead end teaches that r"), std::string::npos);
}

TEST(ExactMethod, RefutesAPuzzleThatTakesSearch) {
  Domains domains(grid_of(kEscargot));
  domains[1] &= ~set_of(6);  // its value in the only solution
  std::string story;
  const search::Progress progress = watch_to_the_end(domains, story);
  EXPECT_TRUE(progress.refuted);
  EXPECT_GT(progress.best_cost, 0);
  EXPECT_GT(progress.iterations, 1);
  EXPECT_NE(story.find("That guess failed, so none of r"), std::string::npos);
  EXPECT_TRUE(story.ends_with("so there is no solution.\n"));
}

TEST(ExactMethod, NeverCallsAFullGridWithAClashSolved) {
  Random random(8);
  for (const int side : kSides) {
    Grid grid = patterned_solution(*Shape::of_side(side), random);
    grid[0] = grid[1];
    const auto search = start_exact(Domains(grid));
    search->advance(1);
    EXPECT_TRUE(search->progress().refuted);
    EXPECT_GT(search->progress().best_cost, 0);
  }
}

TEST(Trail, ForgetsLooseClausesButNoReasonAndNoExcludedSolution) {
  using namespace learning;
  Trail trail(std::make_shared<const Cover>(Domains(Grid(*Shape::of_side(9)))));
  // Candidate 0 is r1c1 = 1, and those from 720 up are r9c9, which nothing else ties to it.
  const auto learn_that_it_strikes = [&](int candidate, int glue) {
    trail.undo_to(0);
    trail.guess(placed(0));
    trail.learn(std::array{struck(candidate), struck(0)}, glue);
  };
  learn_that_it_strikes(720, 9);
  learn_that_it_strikes(721, Trail::kPermanent);
  learn_that_it_strikes(722, 2);
  learn_that_it_strikes(723, 3);
  learn_that_it_strikes(724, 9);
  trail.forget();
  EXPECT_TRUE(trail.all_causes(724, trail.reason_of(724), [](Literal cause) { return cause == struck(0); }));

  trail.undo_to(0);
  trail.guess(placed(0));
  ASSERT_TRUE(trail.propagate());
  for (int candidate = 720; candidate <= 724; ++candidate) {
    EXPECT_EQ(trail.holds(struck(candidate)), candidate != 720) << candidate;
  }
}

}  // namespace
}  // namespace sudoku::testing
