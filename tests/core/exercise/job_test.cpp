#include "tests/core/exercise/support.hpp"

namespace sudoku::exercise::testing {
namespace {

TEST(ExerciseJob, NamesWhatIsWrongWithARequest) {
  const Puzzle tiny{grid_of(kTiny)};
  const Puzzle several{grid_of("1...............")};
  const Puzzle none{grid_of("12.....3...4....")};
  const auto expect = [](const Puzzle& puzzle, const Request& request, std::string_view words) {
    EXPECT_TRUE(has(refusal_of(puzzle, request), words)) << refusal_of(puzzle, request);
  };
  expect(tiny, {"hiden"},
         "no exercise \"hiden\". Choose from: revision, fill, next, full-house, hidden-single");
  expect(tiny, {"fill"}, "cell must be a blank cell from 0 to 15, such as 2 (r1c3), 3 (r1c4)");
  expect(tiny, {.kind = "fill", .cell = 16}, "cell must be a blank cell");
  expect(tiny, {.kind = "fill", .cell = 1}, "r1c2 is a given.");
  expect(several, {.kind = "fill", .cell = 1}, "exactly one solution. This one has several.");
  expect(none, {.kind = "fill", .cell = 2}, "exactly one solution. This one has none.");
  expect(none, {"next"}, "needs a puzzle that has a solution.");
  expect({grid_of("1432321441232341")}, {"next"}, "has a step left");
  expect(tiny, {"jellyfish"}, "has a Jellyfish on its solving path");
  expect(several, {"bug"}, "only one solution");
  expect(tiny, {"revision", "none"}, "a filter from: ac3, singles, gac, sac, techniques.");
  expect(tiny, {"revision", "ac4"}, "ac4");
  expect({grid_of("11..............")}, {"revision", "ac3"}, "givens do not clash");
}

TEST(ExerciseJob, MarksOnlyWhatTheTaskAsksFor) {
  const Puzzle tiny{grid_of(kTiny)};
  Attempt attempt{std::vector<Value>(16), std::vector<ValueSet>(16)};
  attempt.entries[7] = 4;
  attempt.struck[2] = set_of(1);
  EXPECT_EQ(run_job(tiny, {"revision", "ac3"}, attempt)->feedback.verdict, kRight);
  EXPECT_EQ(run_job(tiny, {.kind = "fill", .cell = 2}, attempt)->feedback.verdict, kOpen);
  EXPECT_TRUE(
      run_job(tiny, {.kind = "fill", .cell = 7}, attempt)->feedback.sentence.starts_with("Right. First"));
  attempt.gives_up = true;
  EXPECT_EQ(run_job(tiny, {.kind = "fill", .cell = 2}, attempt)->feedback.verdict, kShown);
  attempt.struck.pop_back();
  EXPECT_FALSE(run_job(tiny, {"next"}, attempt));
}

TEST(ExerciseJob, GivesUpAtItsTimeLimit) {
  auto job = ExerciseJob::start(hard_a(), {"jellyfish"}, {}, 8);
  double now = 0;
  int slices = 1;
  while (!(*job)->work([&] { return ++now; }, 2)) ++slices;
  EXPECT_GT(slices, 1);
  ASSERT_FALSE((*job)->result());
  EXPECT_TRUE(has((*job)->result().error().message, "time limit"));
}

}  // namespace
}  // namespace sudoku::exercise::testing
