#include "core/search/partial/candidates_9x9.hpp"

#include "core/base/simd.hpp"

namespace sudoku::search {

namespace {

using Bands = Candidates9x9::Bands;
using BandWords = std::uint64_t __attribute__((vector_size(16)));

constexpr int kFieldWidth = 10;
constexpr std::uint32_t kField = 0x1ff;
constexpr std::uint32_t kEachField = 1 | 1 << kFieldWidth | 1 << 2 * kFieldWidth;
constexpr std::uint32_t kSpareBits = kEachField << 9;
constexpr std::uint32_t kFirstColumnOfBoxes = 0b001001001 * kEachField;

// The bits that a placement in one cell clears, and where the cell lies.
struct CellMasks {
  Bands column_and_box;  // these two in the first field
  Bands whole_row;
  Bands itself;  // in all three fields
  std::uint8_t row;
  std::uint8_t column;
  std::uint8_t band;
  std::uint8_t band_row;
};

constexpr auto kCellMasks = [] {
  std::array<CellMasks, 81> cells{};
  for (int cell = 0; cell < 81; ++cell) {
    const auto row = static_cast<std::uint8_t>(cell / 9);
    const auto column = static_cast<std::uint8_t>(cell % 9);
    const auto band = static_cast<std::uint8_t>(row / 3);
    const auto by_band = [&](std::uint32_t own, std::uint32_t others) {
      return Bands{band == 0 ? own : others, band == 1 ? own : others, band == 2 ? own : others, 0};
    };
    cells[cell] = {by_band(7U << column / 3 * 3, 1U << column),
                   by_band(kField, 0),
                   by_band(kEachField << column, 0),
                   row,
                   column,
                   band,
                   static_cast<std::uint8_t>(row % 3)};
  }
  return cells;
}();

constexpr auto kCellOfBit = [] {
  std::array<std::uint8_t, 96> cells{};
  for (int bit = 0; bit < 96; ++bit)
    cells[bit] = bit / 32 * 27 + bit % 32 / kFieldWidth * 9 + bit % 32 % kFieldWidth;
  return cells;
}();

// A set of cells in two integers, to be walked with no branch but the loop's own.
struct CellBits {
  explicit CellBits(Bands cells) : low(((BandWords)cells)[0]), high(((BandWords)cells)[1]) {}
  bool empty() const { return (low | high) == 0; }
  int take_first() {
    const std::uint64_t in_high = low == 0;
    const int bit = std::countr_zero(low | (high & -in_high)) + 64 * static_cast<int>(in_high);
    high &= high - in_high;
    low &= low - 1;
    return kCellOfBit[bit];
  }

  std::uint64_t low;
  std::uint64_t high;
};

// The bits that are set in at least two of the three.
Bands two_of(Bands a, Bands b, Bands c) { return (a & b) | ((a | b) & c); }

// The next three give their answer in the first field, and leave meaningless bits in the others.
Bands in_any_field(Bands bits) { return bits | bits >> kFieldWidth | bits >> 2 * kFieldWidth; }
Bands in_two_fields(Bands bits) { return two_of(bits, bits >> kFieldWidth, bits >> 2 * kFieldWidth); }
Bands in_all_fields(Bands bits) { return bits & bits >> kFieldWidth & bits >> 2 * kFieldWidth; }

Bands in_other_bands(Bands bits) { return simd::shuffle<1, 2, 0, 3>(bits) | simd::shuffle<2, 0, 1, 3>(bits); }

// These two mark, by its first column, each box that has at least so many bits. The third spreads the marks.
Bands boxes_with_one(Bands bits) { return (bits | bits >> 1 | bits >> 2) & kFirstColumnOfBoxes; }
Bands boxes_with_two(Bands bits) { return two_of(bits, bits >> 1, bits >> 2) & kFirstColumnOfBoxes; }
Bands whole_boxes(Bands marks) { return (marks << 3) - marks; }

// These two fill each field that has at least so many bits. Adding 0x1ff carries out of any field but 0.
Bands fields_with_one(Bands bits) {
  const Bands carries = (bits + kField * kEachField) & kSpareBits;
  return carries - (carries >> 9);
}
Bands fields_with_two(Bands bits) { return fields_with_one(((bits | kSpareBits) - kEachField) & bits); }

// A cell's values, as bit 10 × field + group.
std::uint32_t spaced_values(const Candidates9x9::Planes& planes, const CellMasks& masks) {
  std::uint32_t bits = 0;
  for (int group = 0; group < 3; ++group) {
    bits |= (planes[masks.band_row][group][masks.band] >> masks.column & kEachField) << group;
  }
  return bits;
}

}  // namespace

Candidates9x9::Planes Candidates9x9::planes_of(const PartialDomains& domains) {
  Planes planes{};
  for (int cell = 0; cell < 81; ++cell) {
    const CellMasks& masks = kCellMasks[cell];
    for_each_set_bit(domains.sets[cell], [&](int bit) {
      planes[masks.band_row][bit % 3][masks.band] |= 1U << (bit / 3 * kFieldWidth + masks.column);
    });
  }
  return planes;
}

Candidates9x9::Candidates9x9(const PartialDomains& domains, const Planes& planes, PartialGrid& grid)
    : planes_(planes), grid_(grid) {
  const auto kept_in = [&](int band) {
    std::uint32_t bits = 0;
    for (int row = 3 * band + 2; row >= 3 * band; --row) {
      bits = bits << kFieldWidth | (domains.fixed.empty_in_row(row) & ~grid.empty_in_row(row));
    }
    return bits;
  };
  for (CellBits kept(Bands{kept_in(0), kept_in(1), kept_in(2), 0}); !kept.empty();) {
    const int cell = kept.take_first();
    const unsigned bit = grid[cell] - 1;
    strike_around(cell, bit % 3, bit / 3 * kFieldWidth);
  }
}

inline void Candidates9x9::strike_around(int cell, int group, int shift) {
  const CellMasks& masks = kCellMasks[cell];
  for (auto& row : planes_) row[group] &= ~(masks.column_and_box << shift);
  planes_[masks.band_row][group] &= ~(masks.whole_row << shift);
  for (Bands& values : planes_[masks.band_row]) values &= ~masks.itself;
}

ValueSet Candidates9x9::at(int cell) const {
  const std::uint32_t fields = spaced_values(planes_, kCellMasks[cell]);
  return (fields | fields >> (kFieldWidth - 3) | fields >> 2 * (kFieldWidth - 3)) & kField;
}

// Marks the candidates that are singles, and returns their cells. A candidate is no single only if its cell
// has another value, and its value has another place in the row, in the column and in the box.
inline Bands Candidates9x9::find_singles(Planes& singles) const {
  std::array<Bands, 3> not_hidden;  // by group: the value has another place in both the column and the box
  for (int group = 0; group < 3; ++group) {
    const Bands once = planes_[0][group] | planes_[1][group] | planes_[2][group];
    const Bands twice = two_of(planes_[0][group], planes_[1][group], planes_[2][group]);
    not_hidden[group] = twice | (in_other_bands(once) & whole_boxes(boxes_with_two(once)));
  }
  Bands cells{};
  for (int row = 0; row < 3; ++row) {
    const auto& [a, b, c] = planes_[row];
    const Bands two_values = (in_any_field(two_of(a, b, c)) | in_two_fields(a | b | c)) & kField;
    const Bands undecided = two_values * kEachField;
    Bands any{};
    for (int group = 0; group < 3; ++group) {
      const Bands bits = planes_[row][group];
      any |= singles[row][group] = bits & ~(undecided & not_hidden[group] & fields_with_two(bits));
    }
    cells |= (in_any_field(any) & kField) << row * kFieldWidth;
  }
  return cells;
}

inline void Candidates9x9::place_batch(const Planes& singles, Bands cells) {
  for (CellBits left(cells); !left.empty();) {
    const int cell = left.take_first();
    const CellMasks& masks = kCellMasks[cell];
    const unsigned first = std::countr_zero(spaced_values(singles, masks));
    const unsigned field = first / 8;  // the same as by 10 for these bits, and quicker
    const unsigned shift = field * kFieldWidth;
    const unsigned group = first - shift;
    // An earlier single of the same batch may have taken the value.
    if ((planes_[masks.band_row][group][masks.band] >> (shift + masks.column) & 1) == 0) continue;
    strike_around(cell, group, shift);
    grid_.put(masks.row, masks.column, 3 * field + group + 1);
  }
}

// A value that a box confines to one line leaves the rest of that line (pointing), and one that a line
// confines to one box leaves the rest of that box (claiming). Returns whether anything was struck.
inline bool Candidates9x9::strike_locked() {
  Bands struck{};
  for (int group = 0; group < 3; ++group) {
    const Bands columns = planes_[0][group] | planes_[1][group] | planes_[2][group];
    const Bands pointing_columns = columns & ~whole_boxes(boxes_with_two(columns));
    const Bands claiming_columns = columns & ~in_other_bands(columns);
    const Bands by_columns = in_other_bands(pointing_columns) |
                             (whole_boxes(boxes_with_one(claiming_columns)) & ~claiming_columns);

    std::array<Bands, 3> boxes;
    std::array<Bands, 3> claimed;
    for (int row = 0; row < 3; ++row) {
      boxes[row] = boxes_with_one(planes_[row][group]);
      claimed[row] = boxes[row] & ~fields_with_two(boxes[row]);
    }
    for (int row = 0; row < 3; ++row) {
      const Bands pointing = boxes[row] & ~two_of(boxes[0], boxes[1], boxes[2]);
      const Bands claimed_by_others = (claimed[0] | claimed[1] | claimed[2]) & ~claimed[row];
      const Bands gone =
          by_columns | (fields_with_one(pointing) & ~whole_boxes(pointing)) | whole_boxes(claimed_by_others);
      struck |= planes_[row][group] & gone;
      planes_[row][group] &= ~gone;
    }
  }
  return !CellBits(struck).empty();
}

void Candidates9x9::propagate() {
  for (;;) {
    Planes singles;
    const Bands cells = find_singles(singles);
    if (!CellBits(cells).empty()) {
      place_batch(singles, cells);
    } else if (!strike_locked()) {
      return;
    }
  }
}

void Candidates9x9::choose(int cell, Value value) {
  const unsigned bit = value - 1;
  strike_around(cell, bit % 3, bit / 3 * kFieldWidth);
  grid_.put(kCellMasks[cell].row, kCellMasks[cell].column, value);
  propagate();
}

int Candidates9x9::most_constrained_cell(Random& random) const {
  Bands open{};
  Bands three_or_more{};  // with three values or more
  for (int row = 0; row < 3; ++row) {
    const auto& [a, b, c] = planes_[row];
    const Bands one = a | b | c;
    const Bands three =
        in_any_field(a & b & c) | in_all_fields(one) | (in_any_field(two_of(a, b, c)) & in_two_fields(one));
    open |= (in_any_field(one) & kField) << row * kFieldWidth;
    three_or_more |= (three & kField) << row * kFieldWidth;
  }
  CellBits cells(open & ~three_or_more);
  if (cells.empty()) cells = CellBits(open);
  if (cells.empty()) return -1;
  for (int skipped = random.below(std::popcount(cells.low) + std::popcount(cells.high)); skipped > 0;
       --skipped) {
    cells.take_first();
  }
  return cells.take_first();
}

}  // namespace sudoku::search
