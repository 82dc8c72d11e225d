#include <set>

#include "core/techniques/catalogue.hpp"
#include "tests/core/filter/filters.hpp"

namespace sudoku::testing {
namespace {

// From Grant McLean's Sudoku Exchange puzzle bank. It needs chains.
Domains needing_chains() {
  return Domains(
      grid_of("083020090000800100029300008000098700070000060006740000300006980002005000010030540"));
}

void expect_follows_from(const techniques::Step& step, const Removal& removal) {
  EXPECT_TRUE(removal.sentence.ends_with(step.sentence));
  EXPECT_EQ(removal.step, step);
  for_each_value(removal.values, [&](Value value) {
    const auto displaces = [&](techniques::Candidate placed) {
      return placed.cell == removal.cell && placed.value != value;
    };
    EXPECT_TRUE(std::ranges::count(step.removals, techniques::Candidate{removal.cell, value}) == 1 ||
                std::ranges::any_of(step.placements, displaces));
  });
}

TEST(TechniquesFilter, ExplainsEveryRemovalWithItsStepAndNeverAssumesUniqueness) {
  Domains domains = needing_chains();
  const auto filter = kTechniquesFilter.start(domains);
  std::set<std::string> used;
  while (!filter->finished()) {
    const std::vector<std::string> queue = filter->queue_labels(1000);
    ASSERT_EQ(std::ssize(queue), filter->queue_length());
    const Revision revision = filter->step();
    EXPECT_EQ(std::ranges::count(queue, revision.label), 1) << revision.label;
    for (const Removal& removal : revision.removals) {
      ASSERT_EQ(removal.cause, revision.step ? CauseKind::kTechnique : CauseKind::kPeer);
      if (revision.step) expect_follows_from(*revision.step, removal);
      domains[removal.cell] &= ~removal.values;
    }
    if (revision.step) used.insert(revision.step->technique);
    ASSERT_EQ(domains, filter->domains());
  }
  EXPECT_EQ(domains.open_cells(), 0);
  EXPECT_GT(used.size(), 3U);
  for (const std::string& name : used) EXPECT_FALSE((*techniques::find_technique(name))->needs_uniqueness);
}

TEST(TechniquesFilter, RunsTheSameWatchedAndAUnitAtATimeFromCheckpoints) {
  const auto watched = kTechniquesFilter.start(paper_domains(7));
  auto unwatched = kTechniquesFilter.start(paper_domains(7));
  std::int64_t units = 0;
  while (!watched->finished()) {
    watched->step();
    for (; unwatched->revisions() < watched->revisions(); ++units) {
      unwatched = unwatched->clone();
      unwatched->advance(1);
    }
    ASSERT_EQ(unwatched->domains(), watched->domains());
  }
  EXPECT_TRUE(unwatched->finished());
  EXPECT_GT(units, watched->revisions()) << "a long revision can be stopped";
}

TEST(TechniquesFilter, ACheckpointReplaysWithoutSearchingAgain) {
  const auto filter = kTechniquesFilter.start(needing_chains());
  const auto checkpoint = filter->clone();
  filter->advance(INT64_MAX);
  checkpoint->advance(filter->revisions());
  EXPECT_TRUE(checkpoint->finished());
  EXPECT_EQ(checkpoint->domains(), filter->domains());
}

TEST(TechniquesFilter, KeepsTheSolutionAndDoesAllThatSinglesDoWhateverGoesOutOfTurn) {
  Random random(4);
  for (const int side : {4, 6, 8, 9, 12}) {
    for_random_states(side, 6, side, [&](const Domains& start, const Grid* solution) {
      const auto filter = kTechniquesFilter.start(start);
      while (!filter->finished()) {
        filter->step_unit(random.below(start.shape->units()));
        filter->advance(1 + random.below(2000));
      }
      ASSERT_TRUE(solution == nullptr || !filter->dead_end());
      if (filter->dead_end()) return;
      EXPECT_EQ(run_filter("singles", filter->domains())->domains(), filter->domains());
      for (int cell = 0; solution != nullptr && cell < start.shape->cells(); ++cell)
        EXPECT_TRUE(contains(filter->domains()[cell], (*solution)[cell]));
    });
  }
}

TEST(TechniquesFilter, LeavesBothOfTwoSolutionsAndSaysWhyItStops) {
  const auto filter = kTechniquesFilter.start(Domains(grid_of("..343412..434321")));
  Revision last;
  while (!filter->finished()) last = filter->step();
  EXPECT_EQ(filter->domains().candidates(), 8);
  EXPECT_EQ(last.sentence, "No technique rules anything more out.");
}

TEST(TechniquesFilter, NamesACellWhenAValueHasNoPlace) {
  Domains no_four{Grid(*Shape::of_side(4))};
  std::fill_n(no_four.sets.begin(), 4, 7);
  EXPECT_EQ(run_filter("techniques", no_four)->dead_end().value().cell, 3);
}

}  // namespace
}  // namespace sudoku::testing
