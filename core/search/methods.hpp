#pragma once

#include "core/search/method.hpp"

// The metaheuristics, as the catalogue sees them. Each is defined in its own file or folder of methods/.
namespace sudoku::search {

extern const Method kCuckoo;
extern const Method kCuckooLiteral;
extern const Method kCuckooRepair;
extern const Method kGenetic;
extern const Method kAnnealing;
extern const Method kTabu;
extern const Method kSwarm;
extern const Method kAnts;
extern const Method kBees;

}  // namespace sudoku::search
