#include "core/search/rows/row_domains.hpp"

namespace sudoku::search {

[[gnu::cold]] RowDomains::RowDomains(const Domains& domains)
    : domains_(domains.in_own_units()), side_(shape().side()), allowed_(shape().cells()) {
  std::array<ValueSet, kMaxSide> decided{};
  for (int cell = 0; cell < shape().cells(); ++cell) {
    if (is_single(domains[cell])) decided[cell / side_] |= domains[cell];
  }
  for (int cell = 0; cell < shape().cells(); ++cell) {
    if (is_single(domains[cell])) continue;
    const int row = cell / side_;
    const int position = cell % side_;
    open_[row] |= Positions{1} << position;
    open_cells_.push_back({static_cast<std::uint8_t>(row), static_cast<std::uint8_t>(position)});
    for_each_value(domains[cell] & ~decided[row],
                   [&](Value value) { places_[row][value] |= Positions{1} << position; });
    for_each_value(domains[cell],
                   [&](Value value) { allowed_[cell][(value - 1) / 16][(value - 1) % 16] = 255; });
    for (int plane = 0; plane < 4; ++plane) {
      planes_[row][position / 16][plane][position % 16] = domains[cell] >> (8 * plane) & 0xff;
    }
  }
}

[[gnu::cold]] int RowDomains::count_strays(const PackedEgg& egg) const {
  int count = 0;
  for (int cell = 0; cell < shape().cells(); ++cell) {
    count += contains(domains_[cell], egg.values_of(cell / side_)[cell % side_]) ? 0 : 1;
  }
  return count;
}

}  // namespace sudoku::search
