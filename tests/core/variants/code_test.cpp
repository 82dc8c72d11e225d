#include "core/variants/code.hpp"

#include <gtest/gtest.h>

#include "core/base/text.hpp"
#include "core/formats/link.hpp"
#include "core/variants/clues.hpp"
#include "core/variants/editing.hpp"
#include "tests/core/variants/random_clues.hpp"

namespace sudoku::testing {
namespace {

std::string written_again(std::string_view code, int side) {
  const Result<Rules> rules = variants::read_code(code, side);
  return rules ? variants::write_code(*rules) : rules.error().message;
}

// The code after the edit, or else the error.
std::string after_edit(std::string_view code, const variants::RuleEdit& edit, int side = 4) {
  const Result<Rules> rules = variants::edited(*variants::read_code(code, side), side, edit);
  return rules ? variants::write_code(*rules) : rules.error().message;
}

TEST(Code, AnyVariantComesBackFromALink) {
  Random random(1);
  for (int round = 0; round < 100; ++round) {
    const Shape& shape = *Shape::of_variant_side(4 + round % 13);
    Variant variant{
        .shape = &shape, .regions = boxes_of(shape), .author = "A, B: é-.", .prose = "50% & more\n#2"};
    if (round % 3 == 0) exact::set_irregular_regions(variant, random_solution(shape, random), random);
    if (round % 4 == 0)
      variant.drawings = {{"line", {{"R1C1", "R0.5C-1"}, {}}, {{"outlineC", "#abc"}, {"value", ""}}}};
    for (const RuleKind* kind : variants::rule_kinds()) {
      if (random.below(3) == 0) variants::add_clue(variant, random_clue(*kind, variant, random));
    }
    const Puzzle puzzle{.givens = Grid(shape), .rules = Rules(variant)};
    const std::string text = formats::write_link({puzzle});
    const auto link = formats::read_link(text);
    ASSERT_TRUE(link) << text << link.error().message;
    EXPECT_TRUE(link->puzzle == puzzle) << text;
  }
}

TEST(Code, AFaultNamesTheRuleAndThePlace) {
  for (const auto& [code, message] : std::initializer_list<std::pair<const char*, const char*>>{
           {"2,antiking", "version \"2\""},
           {"1,lockout:00E", "\"lockout\" is not known"},
           {"1,killercage:03E-3", "killer cage \"03E-3\" is miswritten, or leaves the 4×4 grid"},
           {"1,killercage:00E-8", "killer cage at r1c1 has the value 8"},
           {"1,ratio:00EE", "black dot at r1c1 has 3 cells, but needs 2"},
           {"1,sandwichsum:11E-5", "must start at the edge"},
           {"1,regions:0001001122332233", "region that holds r1c1 has 5 cells"}}) {
    EXPECT_TRUE(has(written_again(code, 4), message)) << written_again(code, 4);
  }
  EXPECT_TRUE(
      has(written_again("1,text:" + std::string(variants::kLongestCode, 'a'), 4), "longer than the limit"));
}

TEST(Editing, EachFormOfClueIsDrawnFromItsCells) {
  EXPECT_EQ(after_edit("", {"antiking"}), "1,antiking");
  EXPECT_EQ(after_edit("", {"odd", {0, 5}}), "1,odd:00:11");
  EXPECT_EQ(after_edit("", {"xv", {0, 1}, 5}), "1,xv:00E-5");
  EXPECT_EQ(after_edit("", {"thermometer", {0, 5, 6}}), "1,thermometer:00HE");
  EXPECT_EQ(after_edit("", {"arrow", {0, 1, 2}}), "1,arrow:00EE--00");
  EXPECT_EQ(after_edit("", {"clone", {0, 1, 10, 11}}), "1,clone:00E--22E");
  EXPECT_EQ(after_edit("", {"quadruple", {0, 1, 4, 5}, 12}), "1,quadruple:00EFE--12");
  EXPECT_EQ(after_edit("", {"sandwichsum", {7, 6}, 5}), "1,sandwichsum:13D-5");
  EXPECT_EQ(after_edit("", {"littlekillersum", {1, 6}, 6}), "1,littlekillersum:01H-6");
}

TEST(Editing, AClueIsReplacedOrErased) {
  const char* code = "1,killercage:00E-3,thermometer:00G";
  EXPECT_EQ(after_edit(code, {"killercage", {1, 0}, 4}), "1,killercage:01D-4,thermometer:00G");
  EXPECT_EQ(after_edit(code, {"thermometer", {0}, {}, true}), "1,killercage:00E-3");
  EXPECT_EQ(after_edit("1,killercage:00E-3", {"odd", {1}, {}, true}), "");
  EXPECT_EQ(after_edit(code, {"odd", {9}, {}, true}), "There is no clue in the chosen cells.");
  EXPECT_TRUE(has(after_edit("", {"ratio", {0, 5}}), "needs two cells that share a side"));
  EXPECT_TRUE(has(after_edit("", {"killercage", {0, 1}, 3.5}), "whole number"));
  EXPECT_EQ(after_edit("", {"region", {0, 1, 2, 4}}), "There is no rule named \"region\".");
}

TEST(Editing, ARegionReplacesThoseItOverlapsAndTheLastIsFilledIn) {
  EXPECT_EQ(after_edit("", {"regions", {0, 1, 2, 4}}), "1,regions:0001011122332233");
  EXPECT_EQ(after_edit("", {"regions", {0}, {}, true}), "1,regions:xx00xx0011221122");
  EXPECT_EQ(after_edit("1,regions:0001011122332233", {"regions", {0, 1, 4, 5}}), "");
  EXPECT_EQ(after_edit("", {"regions", {0, 1}}), "A region needs 4 cells, not 2.");
}

TEST(Editing, ABoxIndexerKeepsEveryCellInARegion) {
  const char* error = "The box indexer at r1c1 needs every cell to lie in a region.";
  EXPECT_EQ(after_edit("1,boxindexer:00", {"regions", {0}, {}, true}), error);
  EXPECT_EQ(written_again("1,boxindexer:00,regions:xx00xx0011221122", 4), error);
  EXPECT_EQ(after_edit("1,boxindexer:00", {"regions", {0, 1, 2, 4}}),
            "1,regions:0001011122332233,boxindexer:00");
}

}  // namespace
}  // namespace sudoku::testing
