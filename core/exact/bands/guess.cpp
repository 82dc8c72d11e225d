#include "core/exact/bands/guess.hpp"

#include <algorithm>

namespace sudoku::exact::bands {
namespace {

// A digit has six ways to take one triad in each line and each box of a band: tdoku's configurations. It lies
// in some box in the band's first line, and from line to line moves either one box on or one box back. These
// are the configurations still open, with a field for each first box, and in it a bit for each digit:
//
//   onward, backward   bits 28 to 20: starts in box 3 | 18 to 10: in box 2 | 8 to 0: in box 1
struct Configurations {
  std::uint32_t onward;
  std::uint32_t backward;

  int count() const { return std::popcount(onward) + std::popcount(backward); }
};

template <Direction kDirection>
inline void find_configurations(const Triads& triads, Configurations* bands) {
  const Words onward = triads[0] & turn<kDirection, 1>(triads[1]) & turn<kDirection, 2>(triads[2]);
  const Words backward = triads[0] & turn<kDirection, 2>(triads[1]) & turn<kDirection, 1>(triads[2]);
  for (int band = 0; band < 3; ++band) {
    const auto gather = [&](Words ways) {
      if (kDirection == kAcross) return ways[band];
      return field(ways[0], band) | field(ways[1], band) << kFieldBits |
             field(ways[2], band) << 2 * kFieldBits;
    };
    bands[band] = {gather(onward), gather(backward)};
  }
}

// One of the digits with the fewest configurations, but more than one.
int most_constrained_digit(Configurations ways) {
  std::array<ValueSet, 4> over{};  // the digits with more ways than the index
  for (int index = 0; index < 6; ++index) {
    const ValueSet digits = field(index < 3 ? ways.onward : ways.backward, index % 3);
    for (int count = 3; count > 0; --count) over[count] |= over[count - 1] & digits;
    over[0] |= digits;
  }
  const ValueSet two = over[1] & ~over[2];
  const ValueSet three = over[2] & ~over[3];
  return std::countr_zero(two != 0 ? two : three != 0 ? three : over[3]);
}

}  // namespace

// Of the unsettled bands of the lowest rank, it takes the one with the fewest configurations, so that guess
// after guess works on one part of the grid.
Guess choose_guess(const Board& board, const BandRanks& ranks) {
  const std::array<Triads, 2> triads{rows_of(board.cells), columns_of(board.cells)};
  std::array<Configurations, 6> bands;
  find_configurations<kAcross>(triads[kAcross], bands.data());
  find_configurations<kDown>(triads[kDown], bands.data() + 3);

  // The key is the rank, then the count less 10, then three bits for the band. A settled band has nine
  // configurations, one a digit, so its key wraps round to a huge number and it is never the least.
  unsigned least = ~0U;
  for (unsigned band = 0; band < 6; ++band)
    least = std::min(least, ranks[band] << 10 | (bands[band].count() - 10U) << 3 | band);
  const auto direction = static_cast<Direction>((least & 7) / 3);
  const int band = static_cast<int>((least & 7) % 3);
  const int digit = most_constrained_digit(bands[least & 7]);

  // Then the box in which the digit has the fewest triads, but more than one. The key is their number less 2,
  // above two bits for the box and two for the first line that has the digit.
  const auto in_box = [&](int box, int line) {
    return Guess{direction, line, direction == kAcross ? band : box,
                 (direction == kAcross ? box : band) * kFieldBits + digit};
  };
  least = ~0U;
  for (int box = 0; box < 3; ++box) {
    const Guess guess = in_box(box, 0);
    unsigned lines = 0;
    for (int line = 0; line < 3; ++line)
      lines |= (triads[direction][line][guess.lane] >> guess.bit & 1) << line;
    least = std::min(least, (std::popcount(lines) - 2U) << 4 | box << 2 | std::countr_zero(lines));
  }
  return in_box(static_cast<int>(least >> 2 & 3), static_cast<int>(least & 3));
}

}  // namespace sudoku::exact::bands
