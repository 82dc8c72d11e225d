#pragma once

#include <cstdint>
#include <span>

#include "core/base/simd.hpp"

// The passes over every constraint that precede a guess, with a constraint in each of four lanes.
// The number of constraints is a multiple of four, so no vector is partly filled: there is one constraint for
// each open cell, and as many again for the values missing from the rows, the columns and the boxes.
namespace sudoku::exact::learning {

// Signed, since that converts to float in one instruction. A set has at most 25 bits.
using FourSets = std::int32_t __attribute__((vector_size(16)));
using FourScores = float __attribute__((vector_size(16)));

inline FourSets larger(FourSets one, FourSets other) { return one > other ? one : other; }

inline FourSets either(FourSets mask, FourSets where_set, FourSets elsewhere) {
  return (mask & where_set) | (~mask & elsewhere);
}

// The first of the undecided constraints with the most activity for the square of its size.
inline int most_active_constraint(std::span<const float> activities, std::span<const std::uint32_t> alive) {
  FourSets constraints{0, 1, 2, 3};
  FourSets chosen{};
  FourSets highest{};  // the bits of a score, which order as the score does
  for (std::size_t first = 0; first < alive.size(); first += 4, constraints += 4) {
    const auto sizes = (FourSets)simd::bit_counts(simd::load<simd::Words>(&alive[first]));
    const FourScores size = __builtin_convertvector(sizes, FourScores);
    const FourScores any_score = simd::load<FourScores>(&activities[first]) * (1.0F / (size * size));
    const FourSets score = (FourSets)any_score & (sizes > 1);
    // The constraints come in rising order, so one that scores higher is also the larger of the two.
    chosen = larger(chosen, constraints & (score > highest));
    highest = larger(highest, score);
  }
  int best = 0;
  for (int lane = 1; lane < 4; ++lane) {
    if (highest[lane] > highest[best] || (highest[lane] == highest[best] && chosen[lane] < chosen[best]))
      best = lane;
  }
  return chosen[best];
}

// Copies to `targets` the set of each constraint that has one candidate left.
inline void copy_decided(std::span<const std::uint32_t> alive, std::span<std::uint32_t> targets) {
  for (std::size_t first = 0; first < alive.size(); first += 4) {
    const auto sets = simd::load<FourSets>(&alive[first]);
    simd::store(&targets[first],
                either((sets & (sets - 1)) == 0, sets, simd::load<FourSets>(&targets[first])));
  }
}

}  // namespace sudoku::exact::learning
