#include <set>

#include "tests/core/exercise/support.hpp"

namespace sudoku::exercise::testing {
namespace {

using techniques::Position;
using techniques::Technique;
using techniques::Uniqueness;

// From the definitions, and not from the finders.
bool is_single_of_kind(const Shape& shape, const Task& task, Candidate candidate, std::string_view name) {
  const auto [cell, value] = candidate;
  if (!contains(task.candidates[cell], value)) return false;
  bool last_place = false;
  bool last_cell = false;
  for (const int unit : shape.units_of(cell)) {
    const auto cells = shape.cells_of(unit);
    last_place |= std::ranges::count_if(
                      cells, [&](int each) { return contains(task.candidates[each], candidate.value); }) == 1;
    last_cell |= std::ranges::count_if(cells, [&](int each) { return task.filled[each] == kBlank; }) == 1;
  }
  const bool last_value = is_single(task.candidates[cell]);
  return name == "full-house"      ? last_cell
         : name == "hidden-single" ? last_place
         : name == "naked-single"  ? last_value
                                   : last_place || last_value;
}

TEST(TechniqueExercise, PassesEverySingleOfItsKindAndNoOtherValue) {
  for (const int side : {4, 6, 9}) {
    const Puzzle puzzle = generated(side, 1, exact::Difficulty::kMedium);
    for (const std::string_view name : {"full-house", "hidden-single", "naked-single", "next"}) {
      const auto examiner = prepared(examine_technique(puzzle, name == "next" ? nullptr : technique(name)));
      const Task task = *examiner->task();
      int passed = 0;
      for (int cell = 0; cell < side * side; ++cell) {
        for (int value = 1; task.filled[cell] == kBlank && value <= side; ++value) {
          const bool is_right = is_single_of_kind(puzzle.shape(), task, {cell, value}, name);
          ASSERT_EQ(verdict_on(*examiner, {{cell, value}}), is_right ? kRight : kWrong) << name;
          if (!is_right) continue;
          ++passed;
          EXPECT_EQ(examiner->mark(Answer{{cell, value}}).step.placements, (Answer{{cell, value}}));
        }
      }
      EXPECT_GT(passed, 0);
    }
  }
}

// Returns whether the puzzle has this exercise.
bool check_removals(const Puzzle& puzzle, const Technique& sought) {
  Position position(puzzle, Uniqueness::kByFilledCells);
  std::vector<Step> steps;
  while ((steps = steps_of(position, {.only = &sought, .all = true})).empty() && !position.solved())
    position.apply(steps_of(position)[0]);
  const auto examiner = prepared(examine_technique(puzzle, &sought));
  EXPECT_EQ(static_cast<bool>(examiner->task()), !steps.empty()) << sought.name;
  if (steps.empty()) return false;
  EXPECT_EQ(examiner->task()->filled, position.filled().values);
  EXPECT_EQ(examiner->task()->candidates, candidates_of(position));

  const bool is_chain = is_one_of(sought.name, "x-chain xy-chain aic forcing-chain");
  Answer removable;
  for (const Step& step : steps) {
    EXPECT_EQ(examiner->mark(step.removals).step.sentence, step.sentence);
    removable.insert(removable.end(), step.removals.begin(), step.removals.end());
  }
  for (const Candidate& candidate : candidates_in(*examiner->task())) {
    const bool is_whole = is_chain || std::ranges::count(steps, Answer{candidate}, &Step::removals) > 0;
    const bool goes = holds(removable, candidate);
    EXPECT_EQ(verdict_on(*examiner, {candidate}), !goes      ? kWrong
                                                  : is_whole ? kRight
                                                             : kPartly)
        << sought.name;
    EXPECT_EQ(examiner->mark(with(steps[0].removals, candidate)).verdict, goes ? kRight : kWrong);
  }
  return true;
}

TEST(TechniqueExercise, PassesEveryInstanceAtTheFirstPositionThatHasOne) {
  std::set<std::string_view> met;
  for (int seed = 1; seed <= 4; ++seed) {
    const Puzzle puzzle = generated(6, seed, exact::Difficulty::kExpert);
    for (const Technique& each : techniques::all_techniques().subspan(3)) {
      if (!met.contains(each.name) && check_removals(puzzle, each)) met.insert(each.name);
    }
  }
  for (const char* name :
       {"pointing", "claiming", "naked-pair", "hidden-pair", "x-wing", "xy-chain", "als-xz"})
    EXPECT_TRUE(met.contains(name)) << name;
}

TEST(TechniqueExercise, CountsWhatIsMissingFromTheInstanceThatTheReaderBegan) {
  const auto examiner =
      prepared(examine_technique(sketched(6, "1@box1:12 2@box6:45"), technique("pointing")));
  EXPECT_EQ(examiner->task()->prompt, "Find a case of Pointing, and strike every candidate that it removes.");
  EXPECT_EQ(examiner->mark(Answer{{30, 2}}).sentence, "Right so far, with 2 more values to strike.");
  EXPECT_EQ(examiner->mark(Answer{{3, 1}, {30, 2}, {31, 2}}).sentence,
            "Right so far, with 1 more value to strike.");
  EXPECT_EQ(examiner->show(Answer{{30, 2}}).step.removals, (Answer{{30, 2}, {31, 2}, {32, 2}}));
  EXPECT_EQ(examiner->show(Answer{{3, 1}}).step.removals, (Answer{{3, 1}, {4, 1}, {5, 1}}));
}

TEST(TechniqueExercise, SaysWhyAValueIsNoHiddenSingle) {
  const auto examiner = prepared(
      examine_technique({grid_of("..1....26.5....14......3.....5..4...")}, technique("hidden-single")));
  EXPECT_EQ(examiner->mark(Answer{{0, 1}}).sentence,
            "Not quite. The 1 in r1c1 clashes with the 1 in r1c3: row 1 can hold only one.");
  EXPECT_EQ(
      examiner->mark(Answer{{0, 3}}).sentence,
      "Not quite. 3 could also go in r1c5 in that row, in r6c1 in that column, and in r2c1 in that box.");
}

TEST(TechniqueExercise, TheNextStepIsOfTheEasiestKind) {
  // The X-Wing on 2 is sound too, but harder than the pointing 1s.
  const auto examiner = prepared(examine_technique(sketched(6, "1@box1:12 2@row3:14 2@row5:14"), nullptr));
  EXPECT_FALSE(has(examiner->task()->prompt, "Pointing"));
  EXPECT_TRUE(
      examiner->mark(Answer{{3, 1}, {4, 1}, {5, 1}}).sentence.starts_with("Right. Pointing: In box 1"));
  EXPECT_EQ(verdict_on(*examiner, {{0, 2}}), kWrong);
}

}  // namespace
}  // namespace sudoku::exercise::testing
