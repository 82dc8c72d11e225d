#pragma once

#include <array>

#include "core/base/simd.hpp"
#include "core/grid/domains.hpp"

// The candidates of a 9×9 grid in nine vectors. Vector [i][j] holds, for all nine boxes at once, the cell
// in row i and column j of the box:
//
//             bit 29     20  19     10  9       0
//   lane 0       [g  box 3 ][g  box 2 ][g  box 1 ]     a field is nine candidate bits, and a guard
//   lane 1       [g  box 6 ][g  box 5 ][g  box 4 ]     bit g that is clear between operations
//   lane 2       [g  box 9 ][g  box 8 ][g  box 7 ]
//   lane 3       a copy of lane 0, so that it needs no masking
//
// So reasoning inside boxes is plain logic between vectors. A triad is the three cells that a box shares
// with a line, and a band is three boxes side by side or one above another.
namespace sudoku::exact::bands {

using simd::Words;
// `Lanes` is Words, or a pair of them that holds two boards.
template <class Lanes>
using TriadsOf = std::array<Lanes, 3>;  // the candidates of each box's three rows, or of its three columns
template <class Lanes>
using CellsOf = std::array<std::array<Lanes, 3>, 3>;
using Triads = TriadsOf<Words>;

inline constexpr int kFieldBits = 10;
inline constexpr std::uint32_t kOnes = 1 | 1 << kFieldBits | 1 << 2 * kFieldBits;
inline constexpr std::uint32_t kGuards = kOnes << 9;
inline constexpr std::uint32_t kDigits = kGuards - kOnes;

constexpr ValueSet field(std::uint32_t lane, int index) { return lane >> (index * kFieldBits) & 0x1ff; }

enum Direction { kAcross, kDown };

// Gives each box the field of the box that lies this many steps further round its band.
template <Direction kDirection, int kSteps, class Lanes>
inline Lanes turn(Lanes boxes) {
  if constexpr (kDirection == kAcross) {
    // Bits 30 and 31 end up meaningless, and every caller masks them.
    return boxes >> (kSteps * kFieldBits) | boxes << ((3 - kSteps) * kFieldBits);
  } else {
    return simd::shuffle<kSteps, (kSteps + 1) % 3, (kSteps + 2) % 3, kSteps>(boxes);
  }
}

template <class Lanes>
inline TriadsOf<Lanes> rows_of(const CellsOf<Lanes>& cells) {
  return {cells[0][0] | cells[0][1] | cells[0][2], cells[1][0] | cells[1][1] | cells[1][2],
          cells[2][0] | cells[2][1] | cells[2][2]};
}

template <class Lanes>
inline TriadsOf<Lanes> columns_of(const CellsOf<Lanes>& cells) {
  return {cells[0][0] | cells[1][0] | cells[2][0], cells[0][1] | cells[1][1] | cells[2][1],
          cells[0][2] | cells[1][2] | cells[2][2]};
}

struct Board {
  explicit Board(const Domains& domains);

  // Applies the rules until nothing changes. Returns false at a dead end, and leaves the board meaningless.
  bool propagate();

  bool is_full() const;
  int blanks() const;
  Grid decided() const;

  CellsOf<Words> cells;
};

#ifdef CUCKOO_HAS_WORD_PAIRS
// Does what `propagate` does to each of two boards, in the time that the slower one takes.
std::array<bool, 2> propagate_both(Board& first, Board& second);
#endif

}  // namespace sudoku::exact::bands
