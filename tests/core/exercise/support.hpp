#pragma once

#include <gtest/gtest.h>

#include "core/base/text.hpp"
#include "core/exact/generator.hpp"
#include "core/exercise/job.hpp"
#include "core/exercise/kinds.hpp"
#include "tests/core/random_states.hpp"
#include "tests/core/techniques/support.hpp"

namespace sudoku::exercise::testing {

using namespace techniques::testing;
using Answer = std::vector<Candidate>;
using enum ExerciseVerdict;

inline Puzzle generated(int side, int seed, exact::Difficulty difficulty = exact::Difficulty::kHard) {
  const Shape& shape = *Shape::of_side(side);
  auto generator =
      exact::Generator::start(shape, std::min(exact::hardest_difficulty(shape), difficulty), seed);
  generator->advance(INT64_MAX);
  return {generator->puzzle()};
}

inline std::unique_ptr<Examiner> prepared(std::unique_ptr<Examiner> examiner) {
  while (!examiner->advance()) continue;
  while (examiner->task() && examiner->prepare_explanation()) continue;
  return examiner;
}

// Every candidate that the task offers.
inline Answer candidates_in(const Task& task) {
  Answer all;
  for (int cell = 0; cell < std::ssize(task.candidates); ++cell)
    for_each_value(task.candidates[cell], [&](int value) { all.push_back({cell, value}); });
  return all;
}

inline bool holds(const Answer& answer, Candidate candidate) {
  return std::ranges::count(answer, candidate) > 0;
}

inline Answer with(Answer answer, Candidate candidate) {
  answer.push_back(candidate);
  return answer;
}

// The verdict on an unfinished or wrong answer must come with nothing to draw.
inline ExerciseVerdict verdict_on(const Examiner& examiner, const Answer& answer) {
  const Feedback feedback = examiner.mark(answer);
  EXPECT_EQ(feedback.step == Step{} && feedback.filled.empty(), feedback.verdict != kRight);
  EXPECT_TRUE(feedback.sentence.ends_with('.')) << feedback.sentence;
  return feedback.verdict;
}

// Under a clock that stands still.
inline Result<Marking> run_job(const Puzzle& puzzle, const Request& request,
                               std::optional<Attempt> attempt = {}) {
  auto job = ExerciseJob::start(puzzle, request, std::move(attempt), 1);
  if (!job) return job.error();
  (*job)->work([] { return 0.0; }, 1);
  return (*job)->result();
}

inline std::string refusal_of(const Puzzle& puzzle, const Request& request) {
  const Result<Marking> marking = run_job(puzzle, request);
  return marking ? "" : marking.error().message;
}

inline const char* const kTiny = "14........2.2..1";

}  // namespace sudoku::exercise::testing
