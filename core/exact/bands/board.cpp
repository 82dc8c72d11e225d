#include "core/exact/bands/board.hpp"

#include <utility>

namespace sudoku::exact::bands {
namespace {

// Clears the lowest digit of each field. An empty field borrows from its neighbour and spoils it, but an
// empty cell is a dead end, where the board no longer matters.
template <class Lanes>
inline Lanes without_lowest(Lanes fields) {
  return fields & (fields - kOnes);
}

// All nine digits in each field that has none, and only the guard in the others. Adding 0x1ff to a field
// carries into its guard unless it is 0, and the second addition does the same to a field that is 1.
template <class Lanes>
inline Lanes where_none(Lanes fields) {
  return ((fields + kDigits) >> 9 & kOnes) + kDigits;
}

// The digits that each triad holds and the other two of its box do not.
template <class Lanes>
inline TriadsOf<Lanes> confined(const TriadsOf<Lanes>& triads) {
  return {triads[0] & ~(triads[1] | triads[2]), triads[1] & ~(triads[0] | triads[2]),
          triads[2] & ~(triads[0] | triads[1])};
}

// A digit takes one triad in each line and each box of a band. It stays in a triad only if the other two
// lines can share out the other two boxes. This covers pointing and claiming, and clears a placed digit
// from its row or column.
template <Direction kDirection, class Lanes>
inline TriadsOf<Lanes> fitting_the_band(const TriadsOf<Lanes>& triads) {
  const TriadsOf<Lanes> next{turn<kDirection, 1>(triads[0]), turn<kDirection, 1>(triads[1]),
                             turn<kDirection, 1>(triads[2])};
  const TriadsOf<Lanes> last{turn<kDirection, 2>(triads[0]), turn<kDirection, 2>(triads[1]),
                             turn<kDirection, 2>(triads[2])};
  return {triads[0] & ((next[1] & last[2]) | (last[1] & next[2])),
          triads[1] & ((next[0] & last[2]) | (last[0] & next[2])),
          triads[2] & ((next[0] & last[1]) | (last[0] & next[1]))};
}

// A triad that must hold three digits has no room for others.
template <class Lanes>
inline Lanes without_crowded_out(Lanes triad, Lanes must) {
  // Only three digits or more survive clearing the lowest twice. An empty field borrows from its guard.
  Lanes beyond_two = must & (kGuards - kOnes + must);
  beyond_two &= kGuards - kOnes + beyond_two;
  return triad & (must | where_none(beyond_two));
}

// Digits only ever leave a cell, so these sums stay the same just if all the cells do. Comparing them is
// quicker than comparing each cell. One sum of all nine cells could overflow.
template <class Lanes>
inline TriadsOf<Lanes> sums_of(const CellsOf<Lanes>& cells) {
  return {cells[0][0] + cells[0][1] + cells[0][2], cells[1][0] + cells[1][1] + cells[1][2],
          cells[2][0] + cells[2][1] + cells[2][2]};
}

// Is zero in the lanes whose cells are as they were when `sums` was taken, and takes it again.
template <class Lanes>
inline Lanes changes_since(TriadsOf<Lanes>& sums, const CellsOf<Lanes>& cells) {
  const TriadsOf<Lanes> before = std::exchange(sums, sums_of(cells));
  return (before[0] ^ sums[0]) | (before[1] ^ sums[1]) | (before[2] ^ sums[2]);
}

// Applies each rule once: to the triads across and down, and then to the cells, where two triads cross.
// The result is zero in the lanes that meet no dead end.
template <class Lanes>
[[gnu::always_inline]] inline Lanes sweep(CellsOf<Lanes>& cells) {
  TriadsOf<Lanes> across = fitting_the_band<kAcross>(rows_of(cells));
  TriadsOf<Lanes> down = fitting_the_band<kDown>(columns_of(cells));
  const TriadsOf<Lanes> only_across = confined(across);
  const TriadsOf<Lanes> only_down = confined(down);
#pragma GCC unroll 3
  for (int i = 0; i < 3; ++i) {
    across[i] = without_crowded_out(across[i], only_across[i]);
    down[i] = without_crowded_out(down[i], only_down[i]);
  }
  // A digit with no triad left in some box is a dead end, and so is an empty cell, whose field borrows.
  const Lanes missing = ((across[0] | across[1] | across[2]) & (down[0] | down[1] | down[2])) ^ kDigits;

  // Each cell keeps what both its triads allow. A digit confined to both is a hidden single.
  Lanes placed{};
  Lanes borrows{};
  CellsOf<Lanes> singles;
#pragma GCC unroll 3
  for (int i = 0; i < 3; ++i) {
#pragma GCC unroll 3
    for (int j = 0; j < 3; ++j) {
      const Lanes hidden = only_across[i] & only_down[j];
      const Lanes cell = cells[i][j] &= across[i] & down[j] & (hidden | where_none(hidden));
      borrows |= cell - kOnes;
      singles[i][j] = cell & where_none(without_lowest(cell));
      placed |= singles[i][j];
    }
  }

  // Naked singles leave the other cells of their box.
#pragma GCC unroll 3
  for (int i = 0; i < 3; ++i) {
#pragma GCC unroll 3
    for (int j = 0; j < 3; ++j) cells[i][j] = (cells[i][j] & ~placed) | singles[i][j];
  }
  return missing | (borrows & kGuards);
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

bool Board::propagate() {
  for (Triads sums = sums_of(cells);;) {
    if (simd::any(sweep(cells))) return false;
    if (!simd::any(changes_since(sums, cells))) return true;
  }
}

#ifdef CUCKOO_HAS_WORD_PAIRS
// A board that finishes first is swept along with the other. That leaves a live board as it is, and what
// becomes of a dead one does not matter.
std::array<bool, 2> propagate_both(Board& first, Board& second) {
  using simd::WordPair;
  CellsOf<WordPair> cells;
#pragma GCC unroll 9
  for (int at = 0; at < 9; ++at)
    cells[at / 3][at % 3] = simd::pair_of(first.cells[at / 3][at % 3], second.cells[at / 3][at % 3]);
  WordPair dead{};
  for (TriadsOf<WordPair> sums = sums_of(cells);;) {
    const WordPair dead_ends = sweep(cells);
    dead |= dead_ends | turn<kDown, 1>(dead_ends) | turn<kDown, 2>(dead_ends);
    if (!simd::any(changes_since(sums, cells) & (WordPair)(dead == 0))) break;
  }
#pragma GCC unroll 9
  for (int at = 0; at < 9; ++at) {
    first.cells[at / 3][at % 3] = simd::half_of<0>(cells[at / 3][at % 3]);
    second.cells[at / 3][at % 3] = simd::half_of<1>(cells[at / 3][at % 3]);
  }
  return {dead[0] == 0, dead[4] == 0};
}
#endif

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
    for (const Words cell : row) counts += ~where_none(without_lowest(cell)) & kOnes;
  }
  // The product gathers the sum of three fields in the highest.
  return static_cast<int>((counts[0] + counts[1] + counts[2]) * kOnes >> 2 * kFieldBits & 0x1ff);
}

Grid Board::decided() const {
  Grid grid(*Shape::of_side(9));
  Value* const values = grid.values.data();
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) {
      const Words singles = cells[i][j] & where_none(cells[i][j] & (kGuards - kOnes + cells[i][j]));
      for (int box = 0; box < 9; ++box) {
        values[box / 3 * 27 + 9 * i + box % 3 * 3 + j] = std::bit_width(field(singles[box / 3], box % 3));
      }
    }
  }
  return grid;
}

}  // namespace sudoku::exact::bands
