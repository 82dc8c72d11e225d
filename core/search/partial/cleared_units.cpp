#include "core/search/partial/cleared_units.hpp"

#include "core/search/two_draws.hpp"

namespace sudoku::search {

ClearedUnits::ClearedUnits(const PartialDomains& domains, const PartialGrid& egg, int length, Random& random)
    : domains_(domains) {
  const int side = domains.shape.side();
  // Takes a unit, unless it is taken already or the flight is long enough, and does so without a branch.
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
      take(2, domains.coordinates[row * side + column].box);
    });
  });

  while (length > 0) {
    const TwoDraws draws(random);
    take(draws.first_below(3), draws.second_below(side));
  }
}

PartialGrid ClearedUnits::remains_of(const PartialGrid& egg) const {
  const int side = domains_.shape.side();
  PartialGrid remains = domains_.fixed;
  for_each_set_bit(domains_.shape.all_values() & ~taken_[0], [&](int row) {
    for_each_set_bit(remains.empty_in_row(row) & ~egg.empty_in_row(row) & ~taken_[1], [&](int column) {
      const int cell = row * side + column;
      if ((taken_[2] >> domains_.coordinates[cell].box & 1) == 0) remains.put(row, column, egg[cell]);
    });
  });
  return remains;
}

[[gnu::cold]] std::vector<int> ClearedUnits::units() const {
  const int side = domains_.shape.side();
  std::vector<int> units;
  for (int unit = 0; unit < 3 * side; ++unit) {
    if ((taken_[unit / side] >> unit % side & 1) != 0) units.push_back(unit);
  }
  return units;
}

}  // namespace sudoku::search
