#include "core/exact/generator.hpp"

#include <gtest/gtest.h>

#include "core/exact/check.hpp"
#include "core/filter/filter.hpp"

namespace sudoku::testing {

using namespace exact;
namespace {

Grid generated(int side, Difficulty difficulty, std::uint32_t seed, std::int64_t slice = 1000) {
  auto generator = Generator::start(*Shape::of_side(side), difficulty, seed);
  while (!generator->finished()) generator->advance(slice);
  return generator->puzzle();
}

std::string_view weakest_filter_that_finishes(const Grid& puzzle) {
  for (const filter::FilterKind* kind : filter::filter_kinds()) {
    if (kind == &filter::kTechniquesFilter) continue;
    const auto filter = kind->start(Domains(puzzle));
    filter->advance(INT64_MAX);
    if (filter->domains().open_cells() == 0) return kind->name;
  }
  return "extreme";
}

// 25×25 is slow under the sanitizers, so the command-line tests make those.
TEST(Generator, MakesUniquePuzzlesOfTheGradeAskedFor) {
  for (const int side : {4, 6, 8, 9, 12, 16}) {
    const Difficulty hardest = hardest_difficulty(*Shape::of_side(side));
    for (int grade = 0; grade <= static_cast<int>(hardest); ++grade) {
      const Grid puzzle = generated(side, static_cast<Difficulty>(grade), 1);
      EXPECT_EQ(static_cast<int>(*find_difficulty(weakest_filter_that_finishes(puzzle))), grade)
          << to_line(puzzle);
      SolutionCounter counter{Domains(puzzle)};
      counter.advance(INT64_MAX);
      EXPECT_EQ(counter.verdict(), Verdict::kUnique) << to_line(puzzle);
    }
  }
}

TEST(Generator, DependsOnTheSeedAndNotOnTheSlices) {
  EXPECT_EQ(generated(9, Difficulty::kExpert, 7, 1), generated(9, Difficulty::kExpert, 7));
  EXPECT_NE(generated(9, Difficulty::kExpert, 7), generated(9, Difficulty::kExpert, 8));
}

TEST(Generator, RefusesWhatASizeCannotDeliverAndSaysWhatItCan) {
  EXPECT_EQ(
      Generator::start(*Shape::of_side(4), Difficulty::kMedium, 0).error().message,
      "The generator makes no medium puzzles at 4×4, where they are too rare to find. Choose from: easy.");
  EXPECT_TRUE(Generator::start(*Shape::of_side(9), Difficulty::kExtreme, 0)
                  .error()
                  .message.ends_with("Choose from: easy, medium, hard, expert."));
}

TEST(Difficulty, IsFoundByItsNameOrItsFilters) {
  EXPECT_EQ(*find_difficulty("hard"), Difficulty::kHard);
  EXPECT_EQ(enum_name(*find_difficulty("singles")), "medium");
  EXPECT_EQ(find_difficulty("none").error().message,
            "There is no difficulty \"none\". Choose from: easy, medium, hard, expert, extreme.");
}

}  // namespace
}  // namespace sudoku::testing
