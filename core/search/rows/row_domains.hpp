#pragma once

#include <array>
#include <vector>

#include "core/grid/domains.hpp"
#include "core/search/rows/packed_egg.hpp"

namespace sudoku::search {

struct Place {
  std::uint8_t row;
  std::uint8_t position;
};

// The filtered domains, indexed for operators that permute rows. A cell is open if its domain has more than
// one value. A value that stands in a cell whose domain lacks it is called a stray.
class RowDomains {
 public:
  explicit RowDomains(const Domains& domains);

  const Shape& shape() const { return *domains_.shape; }
  int side() const { return side_; }

  const Domains& sets() const { return domains_; }
  bool is_variant() const { return !domains_.rules.classic(); }
  PackedEgg blank_egg() const { return PackedEgg(side_, is_variant()); }

  // The positions of a row with more than one value to choose from.
  Positions open_in(int row) const { return open_[row]; }
  const std::vector<Place>& open_cells() const { return open_cells_; }

  // The open positions that allow a value. None if the row has it in a decided cell.
  Positions places_for(int row, int value) const { return places_[row][value]; }

  // The open positions whose value could move to `position`, because it is in that cell's domain.
  template <int kVectors>
  Positions donors(int row, const Row<kVectors>& values, int position) const {
    const auto& allowed = allowed_[row * side_ + position];
    return open_[row] & Row<kVectors>::where([&](int index) {
             simd::Bytes found{};
             for (int sixteen = 0; sixteen < kVectors; ++sixteen) {
               found |= simd::look_up(allowed[sixteen],
                                      index_in_sixteen<(kVectors > 1)>(values.vectors[index], sixteen));
             }
             return found;
           });
  }

  // The positions of a row whose value is outside its domain.
  template <int kVectors>
  Positions strays(int row, const Row<kVectors>& values) const {
    return open_[row] & Row<kVectors>::where([&](int index) {
             const simd::Bytes bit = values.vectors[index] - 1;
             simd::Bytes byte{};
             for (int plane = 0; plane < 2 * kVectors; ++plane) {
               byte |= planes_[row][index][plane] & (simd::Bytes)(bit >> 3 == all_lanes(plane));
             }
             return (byte & simd::look_up(kBitOfLane, bit & 7)) == 0;
           });
  }

  int count_strays(const PackedEgg& egg) const;

 private:
  static constexpr simd::Bytes kBitOfLane{1, 2, 4, 8, 16, 32, 64, 128};

  Domains domains_;
  int side_;
  std::array<Positions, kMaxSide> open_{};
  std::vector<Place> open_cells_;
  std::array<std::array<Positions, kMaxSide + 1>, kMaxSide> places_{};
  // The same domains in two forms. For `donors`, a look-up table for each cell, with a lane for each value.
  // For `strays`, the domains of a whole row, cut into planes of eight values, with a lane for each position:
  //
  //   allowed_[cell]       lanes: values 1 to 16 | 17 to 25    255 if the domain has the value, else 0
  //   planes_[row][0][p]   lanes: positions 0 to 15            bit b: the domain has the value 8p + b + 1
  //   planes_[row][1][p]   lanes: positions 16 to 24
  std::vector<std::array<simd::Bytes, 2>> allowed_;
  std::array<std::array<std::array<simd::Bytes, 4>, 2>, kMaxSide> planes_{};
};

// What a crossover may change. The paper crosses all rows and checks nothing. With `keep_to`, a row that
// would leave those domains is left as it was, and is not logged.
struct CrossoverScope {
  const RowDomains* keep_to = nullptr;
  RowSet rows = kAllRows;
};

}  // namespace sudoku::search
