#pragma once

#include "core/experiment/plan/field.hpp"
#include "core/experiment/plan/plan.hpp"

// The parts of read_plan().
namespace sudoku::experiment {

// Fills the plan's puzzles, and returns them as a list that needs no other file.
Json read_puzzle_list(const Field& list, const PuzzleFiles& files, Plan& plan);

// Adds a configuration for each filter and combination of values of each method. Needs the puzzles and the
// seed.
void read_configurations(const Field& root, Plan& plan);

}  // namespace sudoku::experiment
