#include "core/exact/technique_generator.hpp"

#include <gtest/gtest.h>

#include "core/exact/check.hpp"

namespace sudoku::exact {
namespace {

using techniques::Technique;

Grid needing(const Technique& technique, int side, std::uint32_t seed, std::int64_t slice = 1000) {
  auto generator = TechniqueGenerator::start(*Shape::of_side(side), technique, seed);
  while (!generator->finished()) generator->advance(slice);
  return *generator->puzzle();
}

techniques::Rating rating_up_to(const Technique* hardest, const Grid& puzzle) {
  techniques::Path path(techniques::Position({puzzle}, techniques::Uniqueness::kByFilledCells),
                        {.up_to = hardest});
  path.advance(INT64_MAX);
  return path.rating();
}

// The rare techniques are slow under the sanitizers, so the command-line tests make those.
TEST(TechniqueGenerator, MakesUniquePuzzlesThatTheEasierTechniquesCannotFinish) {
  for (const auto& [side, name] : {std::pair{4, "hidden-single"},
                                   {6, "xy-wing"},
                                   {8, "pointing"},
                                   {9, "naked-single"},
                                   {9, "skyscraper"},
                                   {12, "pointing"}}) {
    const Technique* technique = *techniques::find_technique(name);
    const Grid puzzle = needing(*technique, side, 1);
    SCOPED_TRACE(to_line(puzzle));
    SolutionCounter counter{Domains(puzzle)};
    counter.advance(INT64_MAX);
    EXPECT_EQ(counter.verdict(), Verdict::kUnique);
    EXPECT_FALSE(rating_up_to(technique - 1, puzzle).solved);
    EXPECT_TRUE(rating_up_to(technique, puzzle).solved);
    EXPECT_EQ(rating_up_to(nullptr, puzzle).hardest, name);
  }
}

TEST(TechniqueGenerator, DependsOnTheSeedAndNotOnTheSlices) {
  const Technique& pointing = **techniques::find_technique("pointing");
  EXPECT_EQ(needing(pointing, 9, 5, 1), needing(pointing, 9, 5));
  EXPECT_NE(needing(pointing, 9, 6), needing(pointing, 9, 5));
}

TEST(TechniqueGenerator, RefusesWhatASizeDoesNotOffer) {
  EXPECT_EQ(TechniqueGenerator::start(*Shape::of_side(4), **techniques::find_technique("x-wing"), 1)
                .error()
                .message,
            "The generator makes no puzzles that need x-wing at 4×4, where they are too rare to find. Choose "
            "from: full-house, hidden-single.");
}

}  // namespace
}  // namespace sudoku::exact
