#pragma once

#include <vector>

#include "core/search/event.hpp"

namespace sudoku::replay {

double mean_cost(const std::vector<search::Egg>& population);

// For each cell, the share of eggs that hold its commonest value. A blank agrees with nothing.
std::vector<float> agreement_of(const std::vector<search::Egg>& population);

// The share of the open cells in which two eggs differ, averaged over all pairs.
double diversity_of(const std::vector<search::Egg>& population, int open_cells);

// Applies an event to the population: its egg goes into the nest that it was laid in, and a whole new
// population replaces the old.
void lay_eggs(const search::Event& event, std::vector<search::Egg>& population);

}  // namespace sudoku::replay
