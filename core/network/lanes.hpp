#pragma once

#include "core/base/simd.hpp"
#include "core/network/constraint.hpp"

namespace sudoku::network {

// Eight sets of values, one for each of eight rows of a table. A lane of a comparison is all ones or all
// zeros.
inline constexpr int kLanes = 8;
using Lanes = Mask __attribute__((vector_size(2 * kLanes)));

constexpr int blocks_for(int rows) { return (rows + kLanes - 1) / kLanes; }

inline Lanes in_every_lane(ValueSet set) { return Lanes{} + static_cast<Mask>(set); }
inline Lanes where_empty(Lanes sets) { return (Lanes)(sets == 0); }
inline Lanes where_at_most_one(Lanes sets) { return where_empty(sets & (sets - 1)); }
inline bool any_lane(Lanes sets) { return simd::any((simd::Words)sets); }

inline ValueSet union_of(Lanes sets) {
  auto words = (simd::Words)sets;
  words |= simd::shuffle<2, 3, 0, 1>(words);
  words |= simd::shuffle<1, 0, 3, 2>(words);
  return static_cast<Mask>(words[0] | words[0] >> 16);
}

}  // namespace sudoku::network
