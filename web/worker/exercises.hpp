#pragma once

#include "core/exercise/job.hpp"
#include "web/worker/jobs.hpp"

namespace sudoku::worker {

inline Result<std::unique_ptr<exercise::ExerciseJob>> start_exercise(
    const PlainPuzzle& plain, const exercise::Request& request,
    const std::optional<exercise::Attempt>& attempt, double time_limit) {
  return exercise::ExerciseJob::start(plain.puzzle(), request, attempt, time_limit);
}

inline void export_exercises(bridge::Exports& exports) {
  exports.function<start_exercise>("startExercise");
  export_job<exercise::ExerciseJob>(exports);
}

}  // namespace sudoku::worker
