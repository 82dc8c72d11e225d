#include "tests/core/filter/filters.hpp"

namespace sudoku::testing {

using namespace filter;
namespace {

using Left = std::pair<int, int>;  // open cells, candidates

Left left_by(std::string_view name, const Domains& domains) {
  const auto filter = run_filter(name, domains);
  EXPECT_FALSE(filter->dead_end());
  return {filter->domains().open_cells(), filter->domains().candidates()};
}

TEST(PaperFilters, LeaveTheKnownCandidatesOnTheNinePuzzles) {
  const std::array<Left, 9> after_ac3{
      {{0, 0}, {0, 0}, {0, 0}, {42, 139}, {49, 166}, {53, 173}, {59, 245}, {55, 190}, {58, 230}}};
  for (int index = 0; index < 9; ++index) {
    SCOPED_TRACE(kPaperPuzzles[index].name);
    EXPECT_EQ(left_by("ac3", paper_domains(index)), after_ac3[index]);
    EXPECT_EQ(left_by("gac", paper_domains(index)), index == 7 ? Left(41, 111) : Left(0, 0));
    EXPECT_EQ(left_by("sac", paper_domains(index)), Left(0, 0));
  }
}

TEST(PaperFilters, LeaveTheKnownCandidatesOnAiEscargot) {
  const Domains escargot(
      grid_of("100007090030020008009600500005300900010080002600004000300000010040000007007000300"));
  EXPECT_EQ(left_by("ac3", escargot), Left(58, 223));
  EXPECT_EQ(left_by("gac", escargot), Left(57, 216));
}

TEST(PaperFilters, WalkExample9) {
  constexpr int kR4c9 = 35, kR5c2 = 37, kR5c8 = 43, kR6c9 = 53;
  for (const char* name : {"ac3", "singles", "gac", "sac"}) {
    SCOPED_TRACE(name);
    const auto filter = start_filter(name, paper_domains(0));
    const auto values_of = [&](int cell) { return list_values(filter->domains()[cell]); };

    EXPECT_EQ(filter->step_unit(18 + 5).sentence, "Revising box 6 rules out 18 values.");
    for (const int cell : {kR4c9, kR5c8, kR6c9}) EXPECT_EQ(values_of(cell), "5, 6 and 8");
    EXPECT_EQ(filter->step_unit(4).label, "row 5");
    EXPECT_EQ(values_of(kR5c8), "5 and 6");
    EXPECT_EQ(values_of(kR5c2), "2, 5, 6 and 7");
    EXPECT_EQ(filter->step_unit(9 + 7).label, "column 8");
    EXPECT_EQ(values_of(kR5c8), "5");
    EXPECT_EQ(filter->revisions(), 3);
  }
}

TEST(PaperFilters, Ac3QueuesEveryArcAndPrunesFromItsFirstRevision) {
  const auto filter = start_filter("ac3", paper_domains(3));
  EXPECT_EQ(filter->queue_length(), 81 * 20);
  const Revision first = filter->step();
  EXPECT_EQ(first.label, "r1c1 ≠ r2c2");
  EXPECT_EQ(first.cells, (std::vector{0, 10}));
  EXPECT_EQ(first.sentence, "r1c1 cannot be 7, because r2c2, also in box 1, is 7.");
}

}  // namespace
}  // namespace sudoku::testing
