// Each pattern alone in an otherwise open grid, with what it must remove. The 6×6 grid has boxes of two rows
// and three columns, so a technique that mixes the two up fails here.
#include "tests/core/techniques/support.hpp"

namespace sudoku::techniques::testing {
namespace {

struct Example {
  const char* technique;
  const char* sketch;
  const char* removals;
  int side = 6;
};

const Example kExamples[] = {
    {"pointing", "1@box1:12", "1r1c4 1r1c5 1r1c6"},
    {"claiming", "1@col1:12", "1r1c2 1r1c3 1r2c2 1r2c3"},
    {"naked-pair", "r1c1=12 r1c2=12", "1r1c3 2r1c3 1r1c4 2r1c4 1r2c1 2r2c1 1r2c2 2r2c2", 4},
    {"naked-triple", "r1c1=12 r1c2=23 r1c3=13", "1r1c4 2r1c4 3r1c4", 4},
    {"naked-quad", "r1c1=12 r1c2=23 r1c4=34 r1c5=14 r1c6=56", "1r1c3 2r1c3 3r1c3 4r1c3"},
    {"hidden-pair", "1@row1:13 2@row1:13", "3r1c1 4r1c1 3r1c3 4r1c3", 4},
    {"hidden-triple", "1@row1:13 2@row1:34 3@row1:14", "4r1c1 4r1c3 4r1c4", 4},
    {"hidden-quad", "1@row1:14 2@row1:24 3@row1:25 4@row1:15",
     "5r1c1 6r1c1 5r1c2 6r1c2 5r1c4 6r1c4 5r1c5 6r1c5"},
    {"x-wing", "1@row1:13 1@row3:13", "1r2c1 1r2c3 1r4c1 1r4c3", 4},
    {"swordfish", "1@col1:13 1@col2:35 1@col4:15", "1r1c3 1r1c5 1r1c6 1r3c3 1r3c5 1r3c6 1r5c3 1r5c5 1r5c6"},
    {"jellyfish", "1@row1:14 1@row2:25 1@row3:24 1@row5:15",
     "1r4c1 1r4c2 1r4c4 1r4c5 1r6c1 1r6c2 1r6c4 1r6c5"},
    {"finned-x-wing", "1@row1:14 1@row3:145", "1r4c4"},
    {"finned-x-wing", "1@col1:13 1@col4:134", "1r3c5 1r3c6"},
    {"finned-x-wing", "1@row1:14 1@row3:156", "1r4c4"},  // sashimi
    {"finned-swordfish", "1@row1:14 1@row4:47 1@row7:178", "1r8c7 1r9c7", 9},
    {"skyscraper", "1@row1:14 1@row3:15", "1r2c5 1r4c4"},
    {"two-string-kite", "1@row1:25 1@col1:25", "1r5c5"},
    {"empty-rectangle", "1@box1:234 1@col5:15", "1r5c1"},
    {"simple-colouring", "1@row1:14 1@col1:13 1@row3:15", "1r2c5 1r4c4"},
    {"x-chain", "1@row1:14 1@row4:47 1@row7:72", "1r2c2 1r3c2 1r8c1 1r9c1", 9},
    {"xy-wing", "r1c1=12 r1c4=13 r3c1=23", "3r3c4"},
    {"xyz-wing", "r1c1=123 r1c4=13 r2c2=23", "3r1c2 3r1c3"},
    {"w-wing", "r1c1=12 r3c4=12 1@row5:14", "2r1c4 2r3c1"},
    {"xy-chain", "r1c1=12 r1c4=23 r3c4=34 r3c2=14", "1r1c2 1r2c2 1r3c1 1r4c1"},
    {"aic", "1@row1:14 2@col4:14 r4c7=12", "1r4c1", 9},
    {"als-xz", "r1c1=12 r3c1=13 r3c2=23", "2r1c2 2r2c2 2r4c1"},
    {"als-xy-wing", "r1c1=12 r1c4=13 r4c1=24 r4c2=34", "3r1c2 3r4c4", 9},
    {"sue-de-coq", "r1c1=1234 r1c2=1234 r1c4=12 r2c1=34 r2c2=56 r2c3=56 r1c5=56",
     "1r1c3 2r1c3 3r1c3 4r1c3 1r1c6 2r1c6"},
    {"unique-rectangle", "r1c1=12 r1c2=12 r3c1=12", "1r3c2 2r3c2"},
    {"unique-rectangle", "r1c1=12 r2c1=12 r1c4=123 r2c4=123",
     "3r1c5 3r1c6 3r2c5 3r2c6 3r3c4 3r4c4 3r5c4 3r6c4"},
    {"unique-rectangle", "r1c1=12 r1c2=12 r3c1=123 r3c2=124 r3c4=34", "3r3c3 4r3c3 3r3c5 4r3c5 3r3c6 4r3c6"},
    {"unique-rectangle", "r1c1=12 r1c2=12 1@row3:12", "2r3c1 2r3c2"},
    {"unique-rectangle", "r1c1=12 r1c2=123 r3c1=123 r3c2=123", "3r4c2"},
    {"unique-rectangle", "r1c1=12 r3c2=12 1@row1:12 1@row3:12", "1r1c2 1r3c1"},
    {"hidden-rectangle", "r1c1=12 1@row3:12 1@col2:13", "2r3c2"},
};

// The sketches stand for parts of puzzles with one solution.
Step easiest_step(const char* name, int side, const char* sketch) {
  const std::vector<Step> steps =
      steps_of(Position(sketched(side, sketch), Uniqueness::kByFilledCells), {.only = technique(name)});
  return steps.empty() ? Step{} : steps[0];
}

TEST(Examples, RemoveWhatTheirPatternRulesOut) {
  for (const auto& [name, sketch, removals, side] : kExamples) {
    const Step step = easiest_step(name, side, sketch);
    EXPECT_EQ(step.technique, name) << sketch;
    EXPECT_EQ(spelled(*Shape::of_side(side), step.removals), removals) << name << ": " << sketch;
  }
}

TEST(Examples, NothingAppliesToAnEmptyGrid) {
  for (const int side : {4, 6}) EXPECT_EQ(steps_of(Position(sketched(side, "")), {.all = true}).size(), 0U);
}

TEST(Examples, AContinuousLoopRemovesAlongEveryWeakLink) {
  const Step step = easiest_step("xy-chain", 6, "r1c1=12 r1c4=23 r3c4=34 r3c1=14");
  EXPECT_EQ(step.removals.size(), 16U);
  ASSERT_EQ(step.links.size(), 8U);
  EXPECT_EQ(step.links.back().to, step.links.front().from);
}

TEST(Examples, ASetCanForceANeighbourOutsideItsUnit) {
  // Without its 1, the set in row 1 holds 2 and 3 in box 1, which leaves r2c3 with 4. Then r2c6 closes a
  // loop.
  const Step step = easiest_step("aic", 9, "r1c1=2356 r1c2=2356 r1c4=15 r1c5=16 r2c3=234 r2c6=14");
  EXPECT_EQ(spelled(*Shape::of_side(9), step.removals),
            "1r1c6 4r2c1 4r2c2 1r2c4 4r2c4 1r2c5 4r2c5 4r2c7 4r2c8 4r2c9 1r3c4 1r3c5 1r3c6");
  EXPECT_NE(step.sentence.find("r1c1, r1c2, r1c4 and r1c5 would use up every candidate of r2c3"),
            std::string::npos);
}

TEST(Sentences, GiveTheReasonAndTheResult) {
  const Step fish = easiest_step("finned-x-wing", 6, "1@row1:14 1@row3:145");
  EXPECT_EQ(fish.where, "Look at where 1 can go in rows 1 and 3.");
  EXPECT_EQ(
      fish.sentence,
      "In rows 1 and 3, the 1 can go only in columns 1 and 4, or else in r3c5 (the fin). If it is in the "
      "fin, no "
      "other cell of box 4 is 1. If not, these two rows supply the 1 of both columns, and no other cell "
      "there "
      "is 1. Some cells lose it either way: remove 1 from r4c4.");
  EXPECT_EQ(fish.where_units, (std::vector{0, 2}));
  EXPECT_EQ(fish.units, (std::vector{0, 2}));
  EXPECT_EQ(fish.cover_units, (std::vector{6, 9}));
  EXPECT_EQ(fish.fins, (std::vector<Candidate>{{16, 1}}));

  EXPECT_EQ(
      easiest_step("aic", 9, "1@row1:14 2@col4:14 r4c7=12").sentence,
      "If r4c7 is not 1, then it is 2, its only other candidate. Then, in the same row, r4c4 is not 2, so "
      "r1c4 "
      "is 2, as column 4 has no other place for it. Then r1c4 is not 1, so r1c1 is 1, as row 1 has no other "
      "place for it. So either r4c7 is 1, or r1c1 is 1. A candidate that clashes with both is false: remove "
      "1 "
      "from r4c1.");
  EXPECT_EQ(
      easiest_step("hidden-pair", 4, "1@row1:13 2@row1:13 r1c3=123").sentence,
      "In row 1, the values 1 and 2 can go only in r1c1 and r1c3. These two need both cells, which leaves "
      "no room "
      "there for anything else. Remove 3 from r1c1 and r1c3; and 4 from r1c1.");
}

TEST(Sentences, AForcingChainLeavesOutWhatDoesNotMatter) {
  // Supposing 1 in r1c1 also forces r1c9, which has no part in the contradiction.
  const Position position(sketched(9, "r1c4=12 r4c1=13 r1c9=19 r4c4=23"));
  for (const Step& step : steps_of(position, {.only = technique("forcing-chain"), .all = true})) {
    if (spelled(position.shape(), step.removals) != "1r1c1") continue;
    EXPECT_EQ(step.sentence.find("r1c9"), std::string::npos) << step.sentence;
    EXPECT_TRUE(step.sentence.starts_with("Suppose that r1c1 is 1. Then r1c4 can only be 2. "));
    EXPECT_TRUE(step.sentence.ends_with(", which is impossible. Remove 1 from r1c1."));
    return;
  }
  FAIL() << "no chain removes it";
}

}  // namespace
}  // namespace sudoku::techniques::testing
