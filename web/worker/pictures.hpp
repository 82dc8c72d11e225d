#pragma once

#include "web/worker/jobs.hpp"

namespace sudoku::worker {

inline void export_pictures(bridge::Exports& /*exports*/) {}

}  // namespace sudoku::worker
