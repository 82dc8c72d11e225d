#pragma once

#include <array>
#include <vector>

#include "core/base/random.hpp"
#include "core/grid/domains.hpp"
#include "core/search/rows/packed_egg.hpp"

namespace sudoku::search {

struct Place {
  std::uint8_t row;
  std::uint8_t position;
};

// The filtered domains, indexed for operators that permute rows.
class RowDomains {
 public:
  explicit RowDomains(const Domains& domains);

  const Shape& shape() const { return *domains_.shape; }
  int side() const { return side_; }

  // False is proof that the puzzle has no solution.
  bool every_row_has_a_permutation() const;
  // Gives every row a random permutation within the domains.
  void fill(PackedEgg& egg, Random& random) const;

  // The positions of a row with more than one value to choose from.
  Positions open_in(int row) const { return open_[row]; }
  const std::vector<Place>& open_cells() const { return open_cells_; }

  // The open positions that allow a value. None if the row has it in a decided cell.
  Positions places_for(int row, int value) const { return places_[row][value]; }

  // The open positions whose value is in the domain of this one.
  template <int kVectors>
  Positions donors(int row, const Row<kVectors>& values, int position) const {
    const auto& allowed = allowed_[row * side_ + position];
    return open_[row] & Row<kVectors>::where([&](int index) {
             simd::Bytes found{};
             for (int sixteen = 0; sixteen < kVectors; ++sixteen) {
               found |= simd::look_up(allowed[sixteen],
                                      index_in_sixteen < kVectors == 2 > (values.vectors[index], sixteen));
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
  // By cell: a lane for each value, all ones if the domain has it.
  std::vector<std::array<simd::Bytes, 2>> allowed_;
  // By row, vector and byte: that byte of each position's domain.
  std::array<std::array<std::array<simd::Bytes, 4>, 2>, kMaxSide> planes_{};
};

// What a crossover may change. A row that would leave the domains `keep_to` is left as it was, unlogged.
struct CrossoverScope {
  const RowDomains* keep_to = nullptr;
  RowSet rows = ~RowSet{0};
};

}  // namespace sudoku::search
