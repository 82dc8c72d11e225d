#include "core/search/partial/cleared_units.hpp"

namespace sudoku::search {

Clearing::Clearing(const Frame& frame, const PartialGrid& egg, int length, Random& random) : frame_(frame) {
  const int side = frame.shape.side();
  const auto take = [&](int kind, int index) {
    const std::uint32_t fresh = ~taken_[kind] >> index & (length > 0);
    taken_[kind] |= fresh << index;
    length -= static_cast<int>(fresh);
  };

  std::uint32_t rows = 0;
  for (int row = 0; row < side; ++row) rows |= static_cast<std::uint32_t>(egg.empty_in_row(row) != 0) << row;
  // From a random row on, so that a short flight does not always miss the same cells.
  const int first = random.below(side);
  for_each_set_bit(std::rotr(rows, first), [&](int offset) {
    const int row = (first + offset) % 32;
    for_each_set_bit(egg.empty_in_row(row), [&](int column) {
      take(0, row);
      take(1, column);
      take(2, frame.spots[row * side + column].box);
    });
  });

  while (length > 0) {
    const std::uint64_t bits = random.bits64();
    take(static_cast<int>((bits >> 32) * 3 >> 32), static_cast<int>((bits & 0xffffffff) * side >> 32));
  }
}

PartialGrid Clearing::remains_of(const PartialGrid& egg) const {
  const int side = frame_.shape.side();
  PartialGrid remains = frame_.fixed;
  for_each_set_bit(frame_.shape.all_values() & ~taken_[0], [&](int row) {
    for_each_set_bit(remains.empty_in_row(row) & ~egg.empty_in_row(row) & ~taken_[1], [&](int column) {
      const int cell = row * side + column;
      if ((taken_[2] >> frame_.spots[cell].box & 1) == 0) remains.put(row, column, egg[cell]);
    });
  });
  return remains;
}

[[gnu::cold]] std::vector<int> Clearing::units() const {
  const int side = frame_.shape.side();
  std::vector<int> units;
  for (int unit = 0; unit < 3 * side; ++unit) {
    if ((taken_[unit / side] >> unit % side & 1) != 0) units.push_back(unit);
  }
  return units;
}

}  // namespace sudoku::search
