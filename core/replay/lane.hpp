#pragma once

#include "core/replay/snapshot.hpp"
#include "core/solve/run.hpp"

namespace sudoku::replay {

// An unwatched run as one lane of a race.
LaneView view_lane(const solve::Run& run);

}  // namespace sudoku::replay
