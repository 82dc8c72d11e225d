#pragma once

#include <cstdint>
#include <span>

// The passes over every group that precede a guess, four groups to a vector. The groups fill whole
// vectors, because an open cell brings four: its own, and a value's in its row, its column and its box.
namespace sudoku::exact::learning {

// The first of the undecided groups with the most weight for the square of its size.
int heaviest_group(std::span<const float> weights, std::span<const std::uint32_t> alive);

// Copies the sets that have one place left.
void aim_at_decided(std::span<const std::uint32_t> alive, std::span<std::uint32_t> aims);

}  // namespace sudoku::exact::learning
