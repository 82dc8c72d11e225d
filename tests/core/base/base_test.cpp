#include <gtest/gtest.h>

#include <cmath>
#include <map>
#include <optional>
#include <vector>

#include "core/base/fields.hpp"
#include "core/base/json.hpp"
#include "core/base/scale.hpp"
#include "core/base/text.hpp"

namespace sudoku {
namespace {

struct Pair {
  int first, second;
};

void write_json(JsonWriter& json, const Pair& pair) { json.value(pair.first * 10 + pair.second); }

struct Everything {
  std::string_view name = "a";
  bool solved_by_filter = true;
  std::optional<int> cost;
  const double* seconds = nullptr;
  std::vector<std::vector<std::uint8_t>> domains{{1, 2}, {}};
  std::map<std::string, double> parameters{{"pa_1", 0.25}};
  Pair pair{4, 2};
  PLAIN_FIELDS(name, solved_by_filter, cost, seconds, domains, parameters, pair)
};

TEST(JsonWriter, WritesAStructInOrderWithCamelCaseKeys) {
  EXPECT_EQ(to_json(Everything{}), R"({"name":"a","solvedByFilter":true,"cost":null,"seconds":null,)"
                                   R"("domains":[[1,2],[]],"parameters":{"pa_1":0.25},"pair":42})");
}

TEST(JsonWriter, WritesNumbersThatReadBack) {
  EXPECT_EQ(to_json(std::vector<double>{0.1, 1e15, 2.5e-7, 1.0 / 3, NAN, INFINITY}),
            "[0.1,1000000000000000,2.5e-07,0.3333333333333333,null,null]");
  EXPECT_EQ(to_json(UINT32_MAX), "4294967295");
}

TEST(JsonWriter, EscapesTextAndMendsItsEncoding) {
  EXPECT_EQ(to_json("a\"b\\c\n\x1f×\xe9"), R"("a\"b\\c\u000a\u001f×é")");
}

TEST(JsonWriter, IndentsOnlyTheOuterLevels) {
  const std::map<std::string, std::vector<std::vector<int>>> value{{"a", {{1, 2}, {3}}}, {"b", {}}};
  EXPECT_EQ(to_json(value, 2), "{\n  \"a\": [\n    [1,2],\n    [3]\n  ],\n  \"b\": []\n}");
}

TEST(Scale, StepsAreRound) {
  EXPECT_DOUBLE_EQ(round_step(0.13), 0.2);
  EXPECT_DOUBLE_EQ(round_step(3), 5);
  EXPECT_DOUBLE_EQ(round_step(51), 100);
}

TEST(Scale, MapsLinearlyEitherWayUp) {
  const Scale up{0, 0.3, 100, 40};
  EXPECT_DOUBLE_EQ(up.at(0.1), 80);
  EXPECT_DOUBLE_EQ(up.at(7), 40);
  EXPECT_DOUBLE_EQ(up.value_at(70), 0.15);
  EXPECT_EQ(up.ticks(0.1).size(), 4U);
}

TEST(Scale, SpansWholeDecades) {
  const Scale across = Scale::decades(3, 420, 0, 300);
  EXPECT_EQ(across.ticks(), (std::vector<double>{1, 10, 100, 1000}));
  EXPECT_DOUBLE_EQ(across.at(10), 100);
  EXPECT_DOUBLE_EQ(across.at(0), 0);
  EXPECT_NEAR(across.value_at(200), 100, 1e-9);
  EXPECT_EQ(Scale::decades(10, 10, 0, 1).ticks().size(), 2U);
}

TEST(Text, IsWrappedByCharactersAndNoWordIsBroken) {
  EXPECT_EQ(wrapped("- ", "9×9 and  25×25 or 4×4", 9, 2), "- 9×9 and\n  25×25\n  or 4×4\n");
  EXPECT_EQ(wrapped("", "unbreakable a", 4), "unbreakable\na\n");
}

}  // namespace
}  // namespace sudoku
