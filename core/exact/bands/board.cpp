#include "core/exact/bands/board.hpp"

namespace sudoku::exact::bands {
namespace {

// Clears the lowest digit of each field. An empty field borrows from its neighbour and spoils it, but an
// empty cell is a dead end, where the board no longer matters.
inline Words without_lowest(Words fields) { return fields & (fields - kOnes); }

// All nine digits in each field that has any. Adding 0x1ff to a field carries into its guard unless it is 0.
inline Words where_any(Words fields) {
  const Words guards = (fields + kDigits) & kGuards;
  return guards - (guards >> 9);
}

// The digits that each triad holds and the other two of its box do not.
inline Triads confined(const Triads& triads) {
  return {triads[0] & ~(triads[1] | triads[2]), triads[1] & ~(triads[0] | triads[2]),
          triads[2] & ~(triads[0] | triads[1])};
}

// A digit takes one triad in each line and each box of a band. It stays in a triad only if the other two
// lines can share out the other two boxes. This covers pointing and claiming, and clears a placed digit
// from its row or column.
template <Direction kDirection>
inline Triads fitting_the_band(const Triads& triads) {
  const Triads next{turn<kDirection, 1>(triads[0]), turn<kDirection, 1>(triads[1]),
                    turn<kDirection, 1>(triads[2])};
  const Triads last{turn<kDirection, 2>(triads[0]), turn<kDirection, 2>(triads[1]),
                    turn<kDirection, 2>(triads[2])};
  return {triads[0] & ((next[1] & last[2]) | (last[1] & next[2])),
          triads[1] & ((next[0] & last[2]) | (last[0] & next[2])),
          triads[2] & ((next[0] & last[1]) | (last[0] & next[1]))};
}

// A triad that must hold three digits has no room for others.
inline Words without_crowded_out(Words triad, Words must) {
  // Only three digits or more survive clearing the lowest twice. An empty field borrows from its guard.
  Words beyond_two = must & (kGuards - kOnes + must);
  beyond_two &= kGuards - kOnes + beyond_two;
  return triad & (must | ~where_any(beyond_two));
}

}  // namespace

Board::Board(const Domains& domains) {
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) {
      const auto lane = [&](int band) {
        const int cell = 27 * band + 9 * i + j;
        return domains[cell] | domains[cell + 3] << kFieldBits | domains[cell + 6] << 2 * kFieldBits;
      };
      cells[i][j] = Words{lane(0), lane(1), lane(2), lane(0)};
    }
  }
}

// Each sweep works on the triads across and down, and then on the cells, where two triads cross.
bool Board::propagate() {
  for (;;) {
    Triads across = fitting_the_band<kAcross>(rows());
    Triads down = fitting_the_band<kDown>(columns());
    const Triads only_across = confined(across);
    const Triads only_down = confined(down);
#pragma GCC unroll 3
    for (int i = 0; i < 3; ++i) {
      across[i] = without_crowded_out(across[i], only_across[i]);
      down[i] = without_crowded_out(down[i], only_down[i]);
    }
    // A digit with no triad left in some box is a dead end, and so is an empty cell, whose field borrows.
    const Words missing = ((across[0] | across[1] | across[2]) & (down[0] | down[1] | down[2])) ^ kDigits;

    // Each cell keeps what both its triads allow. A digit confined to both is a hidden single.
    Words placed{};
    Words borrows{};
    Words removed{};
    std::array<std::array<Words, 3>, 3> open;
#pragma GCC unroll 3
    for (int i = 0; i < 3; ++i) {
#pragma GCC unroll 3
      for (int j = 0; j < 3; ++j) {
        Words cell = cells[i][j] & across[i] & down[j];
        const Words hidden = only_across[i] & only_down[j];
        cell &= hidden | ~where_any(hidden);
        borrows |= cell - kOnes;
        open[i][j] = where_any(without_lowest(cell));
        placed |= cell & ~open[i][j];
        removed |= cells[i][j] ^ cell;
        cells[i][j] = cell;
      }
    }
    if (simd::any(missing | (borrows & kGuards))) return false;

    // Naked singles leave the other cells of their box.
#pragma GCC unroll 3
    for (int i = 0; i < 3; ++i) {
#pragma GCC unroll 3
      for (int j = 0; j < 3; ++j) {
        const Words taken = cells[i][j] & placed & open[i][j];
        cells[i][j] ^= taken;
        removed |= taken;
      }
    }
    if (!simd::any(removed)) return true;
  }
}

bool Board::is_full() const {
  Words spare{};
  for (const auto& row : cells) {
    for (const Words cell : row) spare |= without_lowest(cell);
  }
  return !simd::any(spare);
}

int Board::blanks() const {
  Words counts{};
  for (const auto& row : cells) {
    for (const Words cell : row) counts += where_any(without_lowest(cell)) & kOnes;
  }
  // The product gathers the sum of three fields in the highest.
  return static_cast<int>((counts[0] + counts[1] + counts[2]) * kOnes >> 2 * kFieldBits & 0x1ff);
}

Grid Board::decided() const {
  Grid grid(*Shape::of_side(9));
  Value* const values = grid.values.data();
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) {
      const Words singles = cells[i][j] & ~where_any(cells[i][j] & (kGuards - kOnes + cells[i][j]));
      for (int box = 0; box < 9; ++box) {
        values[box / 3 * 27 + 9 * i + box % 3 * 3 + j] = std::bit_width(field(singles[box / 3], box % 3));
      }
    }
  }
  return grid;
}

}  // namespace sudoku::exact::bands
