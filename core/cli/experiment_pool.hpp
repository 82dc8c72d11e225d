#pragma once

#include "core/cli/disk.hpp"
#include "core/experiment/schedule.hpp"

namespace sudoku::cli {

// The cores that this process may use, which a batch scheduler may have narrowed.
int usable_cores();

// Does the schedule's runs on this many threads, with progress on standard error. Each run goes into the
// journal as it ends. The first fault stops the work and is thrown.
void run_schedule(experiment::Schedule& schedule, const experiment::Plan& plan, Journal& journal,
                  int threads);

}  // namespace sudoku::cli
