#pragma once

#include <cstdint>
#include <span>

// The passes over every constraint that precede a guess, four constraints to a vector. The constraints fill
// whole vectors, because an open cell brings four: its own, and a value's in its row, its column and its box.
namespace sudoku::exact::learning {

// The first of the undecided constraints with the most activity for the square of its size.
int most_active_constraint(std::span<const float> activities, std::span<const std::uint32_t> alive);

// Copies to `targets` the set of each constraint that has one candidate left.
void copy_decided(std::span<const std::uint32_t> alive, std::span<std::uint32_t> targets);

}  // namespace sudoku::exact::learning
