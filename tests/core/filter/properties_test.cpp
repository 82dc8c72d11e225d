#include "tests/core/filter/filters.hpp"

namespace sudoku::testing {

using namespace filter;
namespace {

bool within(const Domains& narrow, const Domains& wide) {
  for (int cell = 0; cell < wide.shape->cells(); ++cell) {
    if ((narrow[cell] & ~wide[cell]) != 0) return false;
  }
  return true;
}

TEST(Filters, KeepTheSolutionAndGrowInStrength) {
  for (const int side : kSides) {
    for_random_states(side, side > 12 ? 3 : 20, std::min(2 * side, 24),
                      [](const Domains& start, const Grid* solution) {
                        std::unique_ptr<Filter> weaker = run_filter("none", start);
                        for (const FilterKind* kind : consistency_filters()) {
                          auto filter = run_filter(kind->name, start);
                          if (solution != nullptr) {
                            EXPECT_TRUE(within(Domains(*solution), filter->domains())) << kind->name;
                          }
                          EXPECT_TRUE(filter->dead_end() ||
                                      (!weaker->dead_end() && within(filter->domains(), weaker->domains())))
                              << kind->name;
                          weaker = std::move(filter);
                        }
                      });
  }
}

TEST(Filters, RunTheSameWatchedUnwatchedAndFromACheckpoint) {
  for (const FilterKind* kind : consistency_filters()) {
    const auto watched = kind->start(paper_domains(7));
    auto unwatched = watched->clone();
    while (!watched->finished()) {
      const std::vector<std::string> labels = watched->queue_labels(3);
      ASSERT_EQ(static_cast<int>(labels.size()), std::min(3, watched->queue_length()));
      ASSERT_EQ(watched->step().label, labels.front());
      unwatched = unwatched->clone();
      unwatched->advance(1);
      ASSERT_EQ(unwatched->domains(), watched->domains());
    }
    EXPECT_EQ(watched->queue_length(), 0);
    EXPECT_EQ(watched->revisions(), run_filter(kind->name, paper_domains(7))->revisions());
  }
}

TEST(Filters, ReachTheSameFixedPointWhateverUnitsGoOutOfTurn) {
  Random random(2);
  for (const FilterKind* kind : consistency_filters()) {
    for_random_states(9, 20, 24, [&](const Domains& start, const Grid* /*solution*/) {
      const auto filter = kind->start(start);
      while (!filter->finished()) {
        filter->step_unit(random.below(27));
        filter->advance(random.below(20));
      }
      const auto straight = run_filter(kind->name, start);
      ASSERT_EQ(filter->dead_end().has_value(), straight->dead_end().has_value());
      EXPECT_TRUE(filter->dead_end() || filter->domains() == straight->domains());
    });
  }
}

TEST(Filters, SacLeavesNoValueThatGacRefutes) {
  int survivors = 0;
  for_random_states(9, 20, 24, [&](const Domains& start, const Grid* /*solution*/) {
    const auto filter = run_filter("sac", start);
    for (int cell = 0; cell < 81 && !filter->dead_end(); ++cell) {
      if (is_single(filter->domains()[cell])) continue;
      for_each_value(filter->domains()[cell], [&](Value value) {
        Domains assumed = filter->domains();
        assumed[cell] = set_of(value);
        EXPECT_FALSE(run_filter("gac", assumed)->dead_end());
        ++survivors;
      });
    }
  });
  EXPECT_GT(survivors, 100);
}

TEST(Filters, LeaveAnEmptyGridAndAFullOneAlone) {
  Random random(3);
  for (const FilterKind* kind : consistency_filters()) {
    for (const Domains& start :
         {Domains(Grid(*Shape::of_side(12))), Domains(patterned_solution(*Shape::of_side(25), random))}) {
      EXPECT_EQ(run_filter(kind->name, start)->domains(), start);
    }
  }
}

}  // namespace
}  // namespace sudoku::testing
