#include "tests/core/techniques/support.hpp"

namespace sudoku::techniques::testing {
namespace {

constexpr std::string_view kEscargot =
    "1....7.9..3..2...8..96..5....53..9...1..8...26....4...3......1..4......7..7...3..";
// A rectangle of 1 and 2 in the top left corner is all that is open.
constexpr std::string_view kTwoSolutions = "..343412..434321";

TEST(Catalogue, FindsEachNameAndListsThemForAWrongOne) {
  EXPECT_EQ(all_techniques().size(), 34U);
  const std::string message = find_technique("x-fish").error().message;
  EXPECT_NE(message.find("x-fish"), std::string::npos);
  for (const Technique& each : all_techniques()) {
    EXPECT_EQ(technique(each.name), &each);
    EXPECT_NE(message.find(each.name), std::string::npos);
  }
}

TEST(Position, StartsFromTheMarksLessWhatFilledCellsRuleOut) {
  Puzzle puzzle = sketched(4, "r1c2=123 r4c4=12");
  puzzle.givens[0] = 1;
  Position position(puzzle);
  EXPECT_EQ(position.candidates(0), 0U);
  EXPECT_EQ(position.candidates(1), set_of(2) | set_of(3));
  EXPECT_EQ(position.places(0, 4), 0b1100U);
  position.apply({.removals = {{15, 1}}, .placements = {{2, 2}}});
  EXPECT_EQ(position.candidates(1), set_of(3));
  EXPECT_EQ(position.candidates(15), set_of(2));
  EXPECT_EQ(position.open_cells(), 14);
  EXPECT_EQ(position.why_dead_end(), "");
}

TEST(Position, NamesADeadEndAndOffersNoStepThere) {
  Position position(sketched(4, "r1c1=1 r1c2=1"));
  EXPECT_FALSE(position.dead_end());
  position.place({0, 1});
  EXPECT_TRUE(position.dead_end());
  EXPECT_EQ(position.why_dead_end(), "r1c2 has no candidate left.");
  EXPECT_EQ(steps_of(position).size(), 0U);

  EXPECT_EQ(Position(sketched(4, "3@col2:")).why_dead_end(), "No place is left for 3 in column 2.");
  const Position clash({grid_of("1134341221434321")});
  EXPECT_TRUE(clash.dead_end());
  EXPECT_FALSE(clash.solved());
}

TEST(StepSearch, TakesTheEasiestStep) {
  const auto easiest = [](const char* sketch) {
    const Step step = steps_of(Position(sketched(9, sketch)))[0];
    return std::pair(step.technique, step.rating);
  };
  using Easiest = std::pair<std::string, double>;
  EXPECT_EQ(easiest("r9c9=5 1@row1:1 2@box5:5"), Easiest("hidden-single", 1.2));
  EXPECT_EQ(easiest("r9c9=5 1@row1:1"), Easiest("hidden-single", 1.5));
  EXPECT_EQ(easiest("r9c9=5 1@box1:12"), Easiest("naked-single", 2.3));
  EXPECT_EQ(easiest("1@box1:12 r9c1=34 r9c9=34"), Easiest("pointing", 2.6));
  EXPECT_EQ(easiest("1@row1:14 2@row1:14"), Easiest("hidden-pair", 3.4));
  // These uncover a hidden single, so they are direct.
  EXPECT_EQ(easiest("1@box1:12 1@box2:125"), Easiest("pointing", 1.7));
  EXPECT_EQ(easiest("1@row1:14 2@row1:14 3@row1:17"), Easiest("hidden-pair", 2.0));
  EXPECT_EQ(easiest("r9c9=5 1@box1:12 1@box2:125"), Easiest("naked-single", 1.7));
}

TEST(StepSearch, PrefersTheShorterChain) {
  const char* five_cells = "r1c1=12 r1c4=23 r4c4=34 r4c7=45 r7c7=15";
  const Query query{.only = technique("xy-chain")};
  EXPECT_EQ(steps_of(Position(sketched(9, five_cells)), query)[0].rating, 7.3);
  const Step step =
      steps_of(Position(sketched(9, five_cells + std::string(" r9c9=67 r9c5=78 r6c5=89 r6c2=69"))), query)[0];
  EXPECT_EQ(step.rating, 7.2);
  EXPECT_EQ(spelled(*Shape::of_side(9), step.removals), "6r6c9 6r9c2");
}

TEST(StepSearch, GivesEachDistinctStepOnce) {
  const Position position(sketched(9, "r1c1=12 r1c2=12 r5c1=34 r5c9=34"));
  EXPECT_EQ(steps_of(position, {.only = technique("naked-pair"), .all = true}).size(), 2U);
  EXPECT_EQ(steps_of(position, {.only = technique("naked-pair")}).size(), 1U);
  EXPECT_EQ(steps_of(position, {.up_to = technique("claiming"), .all = true}).size(), 0U);
  for (const Step& step : steps_of(position, {.all = true})) EXPECT_NE(step.technique, "forcing-chain");
}

TEST(Path, IsTheSameHoweverItIsSlicedCopiedOrDescribed) {
  const std::string line = to_line(hard_a().givens);
  const Path whole = path_of(line);
  Path sliced(Position(hard_a(), Uniqueness::kByFilledCells));
  while (!sliced.finished()) {
    Path copy = sliced;
    copy.advance(7);
    sliced = std::move(copy);
  }
  EXPECT_EQ(sliced.steps(), whole.steps());

  const Path terse = path_of(line, {.described = false});
  ASSERT_EQ(terse.steps().size(), whole.steps().size());
  for (std::size_t index = 0; index < terse.steps().size(); ++index) {
    const Step& step = whole.steps()[index];
    EXPECT_EQ(terse.steps()[index], (Step{step.technique, "", step.removals, step.placements, step.rating}));
  }
}

TEST(Path, ExplainsAiEscargotOnlyWithNestedChains) {
  const Path unnested = path_of(kEscargot, {.nested = false});
  EXPECT_FALSE(unnested.rating().solved);
  Path path(unnested.position());
  path.advance(INT64_MAX);
  EXPECT_EQ(to_line(path.position().filled()),
            "162857493534129678789643521475312986913586742628794135356478219241935867897261354");
  int placements = 0;
  for (const Step& step : path.steps()) placements += step.placements.size();
  EXPECT_EQ(placements, unnested.position().open_cells());
  EXPECT_TRUE(path.rating().solved);
  EXPECT_EQ(path.rating().hardest, "forcing-chain");
  EXPECT_GE(path.rating().rating, 9.5);
}

TEST(Path, StopsWhereSolutionsDiffer) {
  Path path(Position({grid_of(kTwoSolutions)}));
  path.advance(INT64_MAX);
  EXPECT_TRUE(path.finished());
  EXPECT_EQ(path.steps().size(), 0U);
  EXPECT_FALSE(path.rating().solved);
}

TEST(Uniqueness, IsUsedOnlyIfProved) {
  const Puzzle puzzle = sketched(6, "r1c1=12 r1c2=12 r3c1=12");
  const Query query{.only = technique("unique-rectangle")};
  EXPECT_EQ(steps_of(Position(puzzle), query).size(), 0U);
  EXPECT_EQ(steps_of(Position(puzzle, Uniqueness::kWithMarks), query).size(), 1U);
}

TEST(Uniqueness, AMissingCandidateMustBeOneThatTheProofAllowed) {
  const Puzzle puzzle = sketched(6, "r1c1=12 r1c2=12 r3c1=12 r3c2=13");
  const Query query{.only = technique("unique-rectangle")};
  EXPECT_EQ(steps_of(Position(puzzle, Uniqueness::kByFilledCells), query).size(), 1U);
  EXPECT_EQ(steps_of(Position(puzzle, Uniqueness::kWithMarks), query).size(), 0U);

  Position deduced(sketched(6, "r1c1=12 r1c2=12 r3c1=12 r3c2=123"), Uniqueness::kWithMarks);
  deduced.remove({13, 2});
  EXPECT_EQ(steps_of(deduced, query).size(), 1U);
}

TEST(Uniqueness, ARectangleInFourBoxesIsHarmless) {
  const Position position(sketched(6, "r1c1=12 r1c4=12 r3c1=12"), Uniqueness::kByFilledCells);
  EXPECT_EQ(steps_of(position, {.only = technique("unique-rectangle")}).size(), 0U);
}

}  // namespace
}  // namespace sudoku::techniques::testing
