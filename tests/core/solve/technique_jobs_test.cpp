#include "core/solve/technique_jobs.hpp"

#include <gtest/gtest.h>

#include "core/grid/rules.hpp"
#include "tests/core/support.hpp"

namespace sudoku::solve {
namespace {

using techniques::Candidate;
using techniques::Hint;
using testing::grid_of;

double stopped_clock() { return 0; }

ExplainResult explanation_of(const Puzzle& puzzle) {
  ExplainJob job(puzzle, 1);
  job.work(stopped_clock, 1);
  return job.result();
}

HintResult hint_for(const Puzzle& puzzle, const techniques::Query& query = {},
                    const std::vector<Value>& filled = {}) {
  HintJob job(puzzle, filled, query, 1);
  job.work(stopped_clock, 1);
  return job.result();
}

// A player at work on a puzzle.
struct Player {
  explicit Player(Puzzle played)
      : puzzle(std::move(played)),
        writing{std::vector<Value>(puzzle.shape().cells()), std::vector<ValueSet>(puzzle.shape().cells())} {}

  Hint ask() const {
    const auto job = PlayerHintJob::start(puzzle, writing, 1);
    (*job)->work(stopped_clock, 1);
    return (*job)->result();
  }

  Puzzle puzzle;
  Writing writing;
};

const Grid& hard_a_solution() {
  static const Grid solution = grid_of(explanation_of(testing::hard_a()).solution.value());
  return solution;
}

// r1c1, r1c2, r3c1 and r3c2 can hold their 1s and 2s either way round, and r4c4 is 1.
Puzzle two_solutions() { return {grid_of("..343412..43432.")}; }

TEST(Explain, ListsEveryPlacementOnTheWayToTheSolution) {
  const Puzzle puzzle = testing::hard_a();
  const ExplainResult result = explanation_of(puzzle);
  Grid grid = puzzle.givens;
  double hardest = 0;
  for (const techniques::Step& step : result.steps) {
    hardest = std::max(hardest, step.rating);
    for (const auto& [cell, value] : step.placements) EXPECT_EQ(std::exchange(grid[cell], value), kBlank);
  }
  EXPECT_TRUE(solves(grid, puzzle));
  EXPECT_EQ(result.status, StepsStatus::kSolved);
  EXPECT_EQ(result.solution, to_line(grid));
  EXPECT_EQ(result.rating, hardest);
  EXPECT_EQ(result.message, "");
}

TEST(Explain, SaysThatThereAreSeveralSolutionsOrNone) {
  const ExplainResult several = explanation_of(two_solutions());
  EXPECT_EQ(several.status, StepsStatus::kMultiple);
  EXPECT_TRUE(several.message.starts_with("This puzzle has several solutions"));
  ASSERT_EQ(several.steps.size(), 1U);
  EXPECT_EQ(several.steps[0].placements, (std::vector<Candidate>{{15, 1}}));
  EXPECT_FALSE(several.solution || several.rating || several.hardest);

  const ExplainResult none = explanation_of(testing::pigeonholed(9));
  EXPECT_EQ(none.status, StepsStatus::kUnsolvable);
  EXPECT_TRUE(none.steps.empty());
  EXPECT_EQ(explanation_of({grid_of("11..............")}).status, StepsStatus::kInvalid);
}

TEST(Explain, IsTheSameInAnySlicesAndStopsAtItsTimeLimit) {
  double now = 0;
  const Clock ticking = [&] { return ++now; };
  ExplainJob sliced(testing::hard_a(), 1e9);
  while (!sliced.work(ticking, 0.5)) continue;
  EXPECT_EQ(to_json(sliced.result()), to_json(explanation_of(testing::hard_a())));

  ExplainJob hurried(testing::hard_a(), 20);
  now = 0;
  EXPECT_TRUE(hurried.work(ticking, 1e9));
  EXPECT_LT(now, 25);
  EXPECT_EQ(hurried.result().status, StepsStatus::kGaveUp);
  EXPECT_EQ(hurried.result().message, "Gave up at the time limit.");
  EXPECT_FALSE(hurried.rating().value().solved);
}

TEST(Proof, HeedsThePencilMarksOnlyIfTheFilledCellsLeaveItOpen) {
  const auto uniqueness_with = [](Puzzle puzzle, ValueSet first_cell) {
    puzzle.candidates = puzzle.domains().sets;
    puzzle.candidates[0] = first_cell;
    UniquenessProof proof(puzzle, puzzle.givens);
    while (!proof.finished()) proof.advance(1);
    return std::pair(proof.verdict(), proof.uniqueness());
  };
  using exact::Verdict;
  using techniques::Uniqueness;
  const ValueSet right = set_of(hard_a_solution()[0]);
  EXPECT_EQ(uniqueness_with(testing::hard_a(), right),
            std::pair(Verdict::kUnique, Uniqueness::kByFilledCells));
  EXPECT_EQ(uniqueness_with(testing::hard_a(), 511 ^ right),
            std::pair(Verdict::kNone, Uniqueness::kUnproved));
  EXPECT_EQ(uniqueness_with(two_solutions(), 0b1101), std::pair(Verdict::kUnique, Uniqueness::kWithMarks));
  EXPECT_EQ(uniqueness_with(two_solutions(), 0b0011), std::pair(Verdict::kMultiple, Uniqueness::kUnproved));
}

TEST(Hint, TellsAFilledCellFromOneWithASingleMark) {
  Puzzle puzzle{hard_a_solution(), Domains(hard_a_solution()).sets};
  puzzle.givens[0] = kBlank;
  const HintResult open = hint_for(puzzle);
  EXPECT_EQ(open.status, StepsStatus::kFound);
  EXPECT_EQ(open.steps.at(0).placements, (std::vector<Candidate>{{0, hard_a_solution()[0]}}));
  EXPECT_EQ(hint_for(puzzle, {}, hard_a_solution().values).status, StepsStatus::kSolved);
}

TEST(Hint, SaysThatATechniqueDoesNotApply) {
  const HintResult result = hint_for(testing::hard_a(), {.only = *techniques::find_technique("full-house")});
  EXPECT_EQ(result.status, StepsStatus::kGaveUp);
  EXPECT_EQ(result.message, "Full House does not apply here.");
}

TEST(PlayerHint, PointsOutAClashThenAWrongEntryThenAnErasedMark) {
  Player player(testing::hard_a());
  const Grid& solution = hard_a_solution();
  ASSERT_EQ(to_line(solution).substr(0, 9), "294863517");
  player.writing.marks[0] = set_of(4) | set_of(8);
  player.writing.entries[1] = 8;
  player.writing.entries[3] = 4;
  player.writing.entries[2] = 4;
  const Hint clash = player.ask();
  EXPECT_EQ(clash.kind, Hint::Kind::kWrongEntry);
  EXPECT_EQ(clash.step.sentence,
            "The 4 in r1c4 clashes with the 4 in r1c3: row 1 can hold only one. Erase it.");
  EXPECT_EQ(clash.step.removals, (std::vector<Candidate>{{3, 4}}));

  player.writing.entries[3] = kBlank;
  const Hint wrong = player.ask();
  EXPECT_EQ(wrong.step.sentence, "The 8 in r1c2 is not in the solution. Erase it.");
  EXPECT_EQ(wrong.step.where, "Check your entries in box 1.");

  player.writing.entries[1] = kBlank;
  const Hint erased = player.ask();
  EXPECT_EQ(erased.kind, Hint::Kind::kErasedMark);
  EXPECT_EQ(erased.step.first_colour, (std::vector<Candidate>{{0, 2}}));
}

TEST(PlayerHint, GoesOnFromThePlayersOwnMarksToTheEnd) {
  Player player({grid_of(kPaperPuzzles[7].line)});
  Hint hint = player.ask();
  for (int asked = 0; hint.kind == Hint::Kind::kStep && asked < 500; ++asked, hint = player.ask()) {
    EXPECT_EQ(hint.remark, "");
    for (const auto& [cell, value] : hint.step.placements) player.writing.entries[cell] = value;
    for (const auto& [cell, value] : hint.step.removals) {
      ValueSet& marks = player.writing.marks[cell];
      marks = (marks == 0 ? 511 : marks) & ~set_of(value);
    }
  }
  EXPECT_EQ(hint.remark, "The puzzle is solved.");
}

TEST(PlayerHint, WithSeveralSolutionsBlamesOnlyWhatLeavesNone) {
  for (const Value choice : {1, 2}) {
    Player player(two_solutions());
    player.writing.entries[0] = choice;
    const Hint step = player.ask();
    EXPECT_EQ(step.kind, Hint::Kind::kStep);
    EXPECT_TRUE(step.remark.starts_with("This puzzle has several solutions"));

    player.writing.marks[9] = set_of(3 - choice);
    const Hint erased = player.ask();
    EXPECT_EQ(erased.kind, Hint::Kind::kErasedMark);
    EXPECT_EQ(erased.step.first_colour, (std::vector<Candidate>{{9, choice}}));

    player.writing.entries[9] = 3 - choice;
    const Hint wrong = player.ask();
    EXPECT_EQ(wrong.kind, Hint::Kind::kWrongEntry);
    EXPECT_EQ(wrong.step.removals, (std::vector<Candidate>{{9, 3 - choice}}));
  }
}

TEST(PlayerHint, SaysThatThereIsNoSolutionAndRefusesWritingThatDoesNotFit) {
  Player player(testing::pigeonholed(9));
  EXPECT_EQ(player.ask().kind, Hint::Kind::kNone);
  EXPECT_EQ(player.ask().remark, "This puzzle has no solution.");
  player.writing.entries[10] = 10;
  EXPECT_EQ(PlayerHintJob::start(player.puzzle, player.writing, 1).error().message,
            "r2c2 holds a value that this grid does not have.");
  EXPECT_EQ(PlayerHintJob::start(player.puzzle, {}, 1).error().message,
            "The entries and the marks must each have 81 cells.");
}

}  // namespace
}  // namespace sudoku::solve
