#include "core/exact/check.hpp"
#include "core/variants/code.hpp"
#include "tests/core/formats/support.hpp"

namespace sudoku::testing {
namespace {

// The code of the rules, or else the error.
std::string rules_in(std::string_view text) {
  const Entry entry = read_only_entry(text);
  return entry.ok() ? variants::write_code(entry.puzzle->rules) : entry.error;
}

std::string on_sudokupad(std::string_view more) {
  return join(
      {R"({"id": "a", "cellSize": 50, "cells": [[{"value": 1},{},{},{}],[{},{},{},{}],[{},{},{},{}],[{},{},{},{}]],)",
       R"("regions": [[[0,0],[0,1],[1,0],[1,1]],[[0,2],[0,3],[1,2],[1,3]],[[2,0],[2,1],[3,0],[3,1]],[[2,2],[2,3],[3,2],[3,3]]],)",
       more, "}"});
}

std::string in_ipuz(std::string_view kind, std::string_view more) {
  return join({R"({"version": "http://ipuz.org/v2", "kind": ["http://ipuz.org/sudoku/)", kind,
               R"(#1"], "puzzle": [[1,0,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,0]],)", more, "}"});
}

// Solo made these, and makes only puzzles with one solution.
TEST(Solo, ItsGameIdsHaveOneSolution) {
  constexpr std::string_view kIds = R"(
2x3k:zj,_aa__aa_aa__aa___b_ba__aa___a____a___b_a_,3_9a8a9a7_7c9a8a7b13_7_7a7c8_11a6e
3x2:2a3_1c3b1_4l4_1b5c6_4a1
6jxk:zj,aababab_cabbbddd_cabb,___a____b__b_aa_abaa___a___ba_a_______aaa,6_6_10_3a13c9b9c8a10a7_5b4b10a11_11b4b
7j:a7c2_3a5_3c1e4d6d2e5c1_3a7_6c5a,c_ab_cbba__c_bac_bbca_ba_baeaa_ga
5j:b4a2_1_2k4_3_3a1b,c___c_cda_a___a___ac_)";
  for (const std::string_view id : split_words(kIds, "\n")) {
    const Entry entry = read_only_entry(id);
    ASSERT_TRUE(entry.ok()) << entry.error;
    exact::SolutionCounter counter(entry.puzzle->domains());
    counter.advance(INT64_MAX);
    EXPECT_EQ(counter.verdict(), exact::Verdict::kUnique) << id;
  }
}

TEST(SudokuPad, StatedRulesAreReadAndTheRestIsDrawn) {
  EXPECT_EQ(rules_in(on_sudokupad(R"("cages": [{"cells": [[0,1],[0,2]], "value": "5", "unique": true}])")),
            "1,killercage:01E-5");
  EXPECT_EQ(rules_in(on_sudokupad(R"("metadata": {"antiking": true})")), "1,antiking");
  EXPECT_TRUE(says(rules_in(on_sudokupad(R"("cages": [{"cells": [[0,1],[0,4]], "value": "5"}])")),
                   "Cage 1 has a cell that is off the 4×4 grid"));

  EXPECT_EQ(rules_in(on_sudokupad(R"("antiking": true, "cages": [{"value": " rules: Odd "}])")),
            "1,antiking,text:Odd");

  const Entry drawn = read_only_entry(on_sudokupad(
      R"("cages": [{"cells": [[0,1],[0,2]], "sum": 5, "unique": true}], "metadata": {"rules": "Digits rise along a thermometer."},)"
      R"("lines": [{"wayPoints": [[1.5,0.5],[1.5,2.5]], "color": "#ccc", "thickness": 16}])"));
  const Variant& variant = drawn.puzzle->rules.variant();
  EXPECT_EQ(variant.prose, "Digits rise along a thermometer.");
  EXPECT_EQ(variant.drawings.at(0).paths[0], (std::vector<std::string>{"R2C1", "R2C3"}));
  EXPECT_TRUE(says(listed(drawn.notes), "heeds these rules: killer cage. It leaves out"));
  EXPECT_EQ(drawn.refusal, "");
}

TEST(SudokuPad, AVariantThatIsOnlyNamedCanBeShownButNotAnswered) {
  const Entry named = read_only_entry(
      on_sudokupad(R"("metadata": {"rules": "Equal digits may not be a king's move apart."})"));
  ASSERT_TRUE(named.ok());
  EXPECT_TRUE(says(named.refusal, "(anti-king), told only in words"));

  const Entry unnamed =
      read_only_entry(on_sudokupad(R"("metadata": {"rules": "Digits in the corners must be prime."})"));
  EXPECT_EQ(unnamed.error + unnamed.refusal, "");
  EXPECT_TRUE(says(listed(unnamed.notes), "It leaves out"));
}

TEST(Ipuz, KindsZonesAndCagesAreRead) {
  EXPECT_EQ(rules_in(in_ipuz("diagonalsudoku", R"("boxes": true)")), "1,diagonal-up,diagonal-down");
  EXPECT_EQ(
      rules_in(in_ipuz("killersudoku", R"("boxes": true, "cages": [{"value": 7, "cells": [[4,1],[4,2]]}])")),
      "1,killercage:03G-7");
  EXPECT_EQ(
      rules_in(in_ipuz("killersudoku", R"("boxes": true, "cages": [{"value": 7, "cells": [[3,0],[3,1]]}])")),
      "1,killercage:03G-7");
  EXPECT_EQ(
      rules_in(in_ipuz(
          "jigsawsudoku",
          R"("zones": [{"rect": [1,1,4,1]}, {"rect": [1,2,2,3]}, {"rect": [3,2,4,3]}, {"rect": [1,4,4,4]}])")),
      "1,regions:0000112211223333");
  EXPECT_TRUE(says(rules_in(in_ipuz("jigsawsudoku", R"("zones": [{"rect": [1,1,4,1]}])")),
                   "has 1 zone, but needs 4"));
}

TEST(TextMaps, AJigsawAndAKillerAreRead) {
  EXPECT_EQ(rules_in("1...\n....\n..2.\n....\n\nAAAB\nCABB\nCCDB\nCDDD\n"), "1,regions:0001201122312333");
  const Entry table = read_only_entry("1,,,\n,,,\n,,2,\n,,,\n\nA,A,A,B\nC,A,B,B\nC,C,D,B\nC,D,D,D\n");
  ASSERT_TRUE(table.ok()) << table.error;
  EXPECT_EQ(to_line(table.puzzle->givens), "1.........2.....");
  const std::string cages = "AABB\nCCDD\nEEAA\nFFGG\n";
  EXPECT_EQ(rules_in(cages + "A=3 B=7 C=7 D=3 E=5 A=5 F=5 G=5\n"),
            "1,killercage:00E-3:22E-5:02E-7:10E-7:12E-3:20E-5:30E-5:32E-5");
  EXPECT_TRUE(says(rules_in(cages + "A=3 A=5 B=7 B=7\n"), "\"B\" has 2 sums, but 1 killer cage"));
  EXPECT_TRUE(says(rules_in(cages + "A=3 A=5 B=8\n"), "killer cage at r1c3 has the value 8"));
  EXPECT_TRUE(says(rules_in(cages + "A=3 A=5 Z=4\n"), "\"Z\", but no cell has that label"));
}

}  // namespace
}  // namespace sudoku::testing
