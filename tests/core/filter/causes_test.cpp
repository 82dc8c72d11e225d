#include <algorithm>
#include <map>

#include "tests/core/filter/filters.hpp"

namespace sudoku::testing {

using namespace filter;
namespace {

bool in_unit(const Shape& shape, int unit, int cell) {
  return std::count(shape.cells_of(unit).begin(), shape.cells_of(unit).end(), cell) == 1;
}

// Judges a removal from the domains just before it, as a reader of its sentence would.
bool justified(const Removal& removal, const Domains& domains) {
  const Shape& shape = *domains.shape;
  if (removal.values == 0 || (removal.values & ~domains[removal.cell]) != 0) return false;
  if (removal.cause == CauseKind::kRefuted) {
    Domains assumed = domains;
    assumed[removal.cell] = removal.values;
    return is_single(removal.values) && removal.cause_cells.size() == 1 &&
           run_filter("gac", assumed)->dead_end();
  }
  if (!in_unit(shape, removal.unit, removal.cell)) return false;
  if (removal.cause == CauseKind::kHiddenSingle) {
    int places = 0;
    for (const Cell cell : shape.cells_of(removal.unit))
      places += (domains[cell] & removal.cause_values) != 0;
    return places == 1 && is_single(removal.cause_values) &&
           (domains[removal.cell] & ~removal.values) == removal.cause_values;
  }
  ValueSet shared = 0;
  for (const int cell : removal.cause_cells) {
    if (cell == removal.cell || !in_unit(shape, removal.unit, cell)) return false;
    if (removal.sentence.find(shape.cell_name(cell)) == std::string::npos) return false;
    shared |= domains[cell];
  }
  const int cells = static_cast<int>(removal.cause_cells.size());
  return shared == removal.cause_values && size_of(shared) == cells && (removal.values & ~shared) == 0 &&
         (cells == 1) == (removal.cause == CauseKind::kPeer);
}

// Steps to the end, with a unit out of turn now and then, and replays the removals on a copy.
void follow(const FilterKind& kind, Domains domains, Random& random, std::map<CauseKind, int>& met) {
  const auto filter = kind.start(domains);
  while (!filter->finished()) {
    const Revision revision =
        random.below(30) == 0 ? filter->step_unit(random.below(domains.shape->units())) : filter->step();
    ASSERT_LT(revision.line, static_cast<int>(kind.pseudocode.size()));
    ASSERT_TRUE(revision.sentence.ends_with('.')) << revision.sentence;
    for (const Removal& removal : revision.removals) {
      ASSERT_TRUE(justified(removal, domains)) << kind.name << ": " << removal.sentence;
      domains[removal.cell] &= ~removal.values;
      ++met[removal.cause];
    }
  }
  EXPECT_EQ(domains, filter->domains());
}

TEST(Causes, JustifyEveryRemovalAndAccountForAll) {
  Random random(1);
  std::map<CauseKind, int> met;
  for (const FilterKind* kind : consistency_filters()) {
    for (int index = 0; index < 9; ++index) follow(*kind, paper_domains(index), random, met);
    for (const int side : {4, 6, 8, 9, 12}) {
      for_random_states(side, 15, 2 * side, [&](const Domains& domains, const Grid* /*solution*/) {
        follow(*kind, domains, random, met);
      });
    }
  }
  EXPECT_EQ(met.size(), 4U);
}

Domains with_first_row(std::initializer_list<ValueSet> sets, int side) {
  Domains domains{Grid(*Shape::of_side(side))};
  std::copy(sets.begin(), sets.end(), domains.sets.begin());
  return domains;
}

TEST(Causes, NameTheSmallestHallSet) {
  // The first four cells are a Hall set too, but the pair is enough to explain 1 and 2.
  const Revision revision = start_filter("gac", with_first_row({0b11, 0b11, 0b1111, 0b1111}, 9))->step();
  EXPECT_EQ(
      revision.removals.at(0).sentence,
      "r1c3 cannot be 1 or 2, because in row 1 the 2 cells r1c1 and r1c2 can only be 1 or 2, and so use "
      "them all up.");
}

TEST(DeadEnds, NameTheCellThatRanOutInEveryFilter) {
  for (const FilterKind* kind : filter_kinds()) {
    const auto filter = kind->start(with_first_row({1, 0}, 9));
    EXPECT_TRUE(filter->finished());
    EXPECT_EQ(filter->dead_end()->sentence, "r1c2 has run out of values, so the puzzle has no solution.");
    if (kind->name == "none") continue;
    const auto clash = run_filter(kind->name, with_first_row({1, 3, 3}, 9));
    EXPECT_EQ(clash->domains()[clash->dead_end()->cell], 0U);
    EXPECT_EQ(clash->queue_length(), 0);
  }
}

TEST(DeadEnds, NameACellWhenAValueHasNoPlace) {
  const Domains no_four = with_first_row({7, 7, 7, 7}, 4);
  EXPECT_FALSE(run_filter("ac3", no_four)->dead_end());
  for (const char* name : {"singles", "gac", "sac"}) {
    const auto filter = start_filter(name, no_four);
    const Revision revision = filter->step();
    EXPECT_TRUE(justified(revision.removals.at(0), no_four));
    EXPECT_EQ(filter->dead_end()->cell, 3);
    EXPECT_TRUE(revision.sentence.ends_with(filter->dead_end()->sentence));
  }
}

}  // namespace
}  // namespace sudoku::testing
