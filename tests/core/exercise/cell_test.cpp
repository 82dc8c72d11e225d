#include "core/exact/check.hpp"
#include "tests/core/exercise/support.hpp"

namespace sudoku::exercise::testing {
namespace {

Grid solution_of(const Puzzle& puzzle) {
  exact::SolutionCounter counter(puzzle.domains());
  counter.advance(INT64_MAX);
  return counter.solutions()[0];
}

void check_cell(const Puzzle& puzzle, const Grid& solution, int cell) {
  const Shape& shape = puzzle.shape();
  const auto examiner = prepared(examine_cell(puzzle, cell));
  EXPECT_EQ(examiner->task()->filled, puzzle.givens.values);
  for (int value = 1; value <= shape.side(); ++value) {
    ASSERT_EQ(verdict_on(*examiner, {{cell, value}}), value == solution[cell] ? kRight : kWrong);
    if (value == solution[cell]) continue;
    const bool clashes =
        std::ranges::any_of(shape.peers_of(cell), [&](int peer) { return puzzle.givens[peer] == value; });
    EXPECT_TRUE(has(examiner->mark(Answer{{cell, value}}).sentence,
                    clashes ? "clashes with the" : "leads to no solution"));
  }
  // The last step is a true single on the grid that is drawn, all of which agrees with the solution.
  const Feedback shown = examiner->show({});
  for (int each = 0; each < shape.cells(); ++each)
    ASSERT_TRUE(shown.filled[each] == solution[each] || contains(shown.candidates[each], solution[each]));
  const techniques::Position position({{shape, shown.filled}, shown.candidates});
  const std::vector<Step> singles = steps_of(position, {.up_to = kHardestSingle, .all = true});
  EXPECT_EQ(shown.step.placements, (Answer{{cell, solution[cell]}}));
  EXPECT_GT(std::ranges::count(singles, shown.step.placements, &Step::placements), 0);
}

TEST(FillExercise, PassesOnlyTheSolutionsValueAndDeducesIt) {
  for (const int side : {4, 6, 9}) {
    const Puzzle puzzle = generated(side, 2);
    const Grid solution = solution_of(puzzle);
    for (int cell = 0; cell < side * side; cell += side == 9 ? 7 : 1) {
      if (puzzle.givens[cell] == kBlank) check_cell(puzzle, solution, cell);
    }
  }
}

TEST(FillExercise, TellsOnlyTheStepsThatTheCellNeeds) {
  const auto explanation = [](int cell) {
    return prepared(examine_cell({grid_of(kTiny)}, cell))->show({}).sentence;
  };
  EXPECT_EQ(explanation(2), "Every value but 3 is ruled out of r1c3. So r1c3 is 3.");
  EXPECT_EQ(explanation(7),
            "First, some singles: r2c2 is 2, then r2c1 is 3. Every value but 4 is ruled out of r2c4. So r2c4 "
            "is 4.");
}

TEST(FillExercise, OwnsUpWhenNoTechniqueReachesTheCell) {
  // Without its preparation, the explanation is as it would be at the time limit.
  const auto examiner = examine_cell({grid_of(kTiny)}, 7);
  while (!examiner->advance()) continue;
  EXPECT_TRUE(examiner->show({}).sentence.starts_with("r2c4 is 4 in the puzzle’s only solution."));
}

}  // namespace
}  // namespace sudoku::exercise::testing
