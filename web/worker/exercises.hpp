#pragma once

#include "web/worker/jobs.hpp"

namespace sudoku::worker {

inline void export_exercises(bridge::Exports& /*exports*/) {}

}  // namespace sudoku::worker
