#include "core/replay/carry_over.hpp"

#include <gtest/gtest.h>

#include "core/solve/settings.hpp"

namespace sudoku::testing {
namespace {

TEST(CarryOver, KeepsWhatStillHasAMeaning) {
  const solve::Options chosen{"cuckoo", "none", 7, {{"nests", 12}}, 500};
  solve::Options expected = chosen;
  expected.method = "cuckoo-literal";
  const auto carried = replay::carry_over(chosen, expected.method, {Grid(*Shape::of_side(9))});
  EXPECT_TRUE(carried->options == expected);
  EXPECT_EQ(carried->remark, "");
}

// Whether the carried settings are accepted, and each parameter is either kept or named in the remark.
void expect_carried(const search::Method& from, const search::Method& to, const Shape& shape) {
  const std::vector<search::Parameter> parameters = from.parameters(*Shape::of_side(kMaxSide));
  solve::Options chosen{.method = std::string(from.name)};
  for (const search::Parameter& each : parameters) chosen.parameters[std::string(each.name)] = each.maximum;
  const auto carried = replay::carry_over(chosen, std::string(to.name), {Grid(shape)});
  EXPECT_TRUE(solve::resolve(carried->options, shape));
  for (const search::Parameter& each : parameters) {
    EXPECT_NE(carried->options.parameters.contains(std::string(each.name)),
              has(carried->remark, join({"“", each.label, "”"})))
        << from.name << " to " << to.name << ": " << each.name;
  }
}

TEST(CarryOver, NeverBlocksAndNeverDropsAParameterSilently) {
  for (const search::Method* from : solve::methods()) {
    for (const search::Method* to : solve::methods()) {
      for (const int side : kSides) expect_carried(*from, *to, *Shape::of_side(side));
    }
  }
}

}  // namespace
}  // namespace sudoku::testing
