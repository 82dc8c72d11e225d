#pragma once

#include "core/exact/bands/board.hpp"

namespace sudoku::exact::bands {

// "This digit lies in this triad."
struct Guess {
  Direction direction;
  int line;  // the triad's row or column within its box
  int lane;  // with `bit`, the box and the digit
  int bit;

  int value() const { return bit % kFieldBits + 1; }
  int cell(int index) const {
    const int corner = 27 * lane + 3 * (bit / kFieldBits);
    return corner + (direction == kAcross ? 9 * line + index : 9 * index + line);
  }

  // Removes the digit from the rest of the box if the guess holds, and from the triad if it does not.
  void apply(Board& board, bool holds) const {
    const Words digit = (Words)(Words{0, 1, 2, 0} == static_cast<std::uint32_t>(lane)) & (1U << bit);
    for (int i = 0; i < 3; ++i) {
      for (int j = 0; j < 3; ++j) {
        const bool inside = (direction == kAcross ? i : j) == line;
        board.cells[i][j] &= ~(digit & (inside != holds ? ~0U : 0U));
      }
    }
  }
};

// A rank for each band, the three across and then the three down. Those of a lower rank are settled first.
using BandRanks = std::array<std::uint8_t, 6>;

// For a propagated board with blanks.
Guess choose_guess(const Board& board, const BandRanks& ranks);

}  // namespace sudoku::exact::bands
