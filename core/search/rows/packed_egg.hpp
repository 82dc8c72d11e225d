#pragma once

#include <algorithm>
#include <vector>

#include "core/search/event.hpp"
#include "core/search/rows/row.hpp"

namespace sudoku::search {

// A set of a grid's rows: row r is bit r.
using RowSet = std::uint32_t;
inline constexpr RowSet kAllRows = ~RowSet{0};

// The paper's egg: a full grid whose rows are permutations. It is laid out for the vector unit, with one
// vector a row up to 16×16, and two at 25×25. After the rows come the values that the latest evaluation
// found missing from the columns and boxes, a bit each, as strips.hpp draws them.
//
//   9×9     [row 1] [row 2] ... [row 9] [missing values: 4 vectors]
//   25×25   [row 1] [row 1] ... [row 25] [row 25] [missing values: 16 vectors]
class PackedEgg {
 public:
  // The egg of a variant has four more vectors, as variant_cost.hpp draws them.
  explicit PackedEgg(int side, bool of_variant = false)
      : side_(side),
        missing_vectors_(wide()       ? 16
                         : of_variant ? 8
                                      : 4),
        vectors_((side << wide()) + missing_vectors_) {}

  int side() const { return side_; }
  int cost() const { return cost_; }  // as of the latest evaluation
  void set_cost(int cost) { cost_ = cost; }
  simd::Bytes* vectors() { return vectors_.data(); }

  template <int kVectors>
  Row<kVectors> row(int index) const {
    Row<kVectors> row;
    for (int part = 0; part < kVectors; ++part) row.vectors[part] = vectors_[index * kVectors + part];
    return row;
  }

  template <int kVectors>
  void set_row(int index, const Row<kVectors>& row) {
    for (int part = 0; part < kVectors; ++part) vectors_[index * kVectors + part] = row.vectors[part];
  }

  const Value* values_of(int row) const { return reinterpret_cast<const Value*>(&vectors_[row << wide()]); }
  Value* values_of(int row) { return reinterpret_cast<Value*>(&vectors_[row << wide()]); }

  // Does what assignment does, which in WebAssembly would be a slow call to memmove.
  void copy_from(const PackedEgg& source) {
    const simd::Bytes* from = source.vectors_.data();
    for (simd::Bytes& vector : vectors_) vector = *from++;
    cost_ = source.cost_;
  }

  // Takes the rows of `source`, and returns those in which any of the others differs from it. `kSide` is the
  // egg's side, which unrolls the loop, or 0 if that is not known when compiling.
  template <int kVectors, int kSide, class... Others>
  RowSet copy_and_compare(const PackedEgg& source, const Others&... others) {
    // The pointers are read once, since the compiler must assume that any store of bytes could change them.
    return [rows = kSide > 0 ? kSide : side_, to = vectors_.data(),
            from = source.vectors_.data()](const auto*... compared) {
      RowSet alike = 0;
      for (int row = rows - 1; row >= 0; --row) {
        simd::Bytes same = all_lanes(255);
        for (int index = row * kVectors; index < (row + 1) * kVectors; ++index) {
          const simd::Bytes vector = from[index];
          same &= ((simd::Bytes)(vector == compared[index]) & ...);
          to[index] = vector;
        }
        alike = 2 * alike + ((simd::top_bits(same) + 1) >> 16);  // carries only if all 16 lanes agree
      }
      return alike ^ ((RowSet{1} << rows) - 1);
    }(others.vectors_.data()...);
  }

  int missing_vectors() const { return missing_vectors_; }
  const simd::Bytes* missing() const { return &vectors_[side_ << wide()]; }

  [[gnu::cold, gnu::noinline]] Egg to_egg() const {
    Egg egg{std::vector<Value>(side_ * side_), cost_};
    for (int row = 0; row < side_; ++row) std::copy_n(values_of(row), side_, &egg.values[row * side_]);
    return egg;
  }
  std::size_t bytes() const { return sizeof *this + vectors_.size() * sizeof(simd::Bytes); }

 private:
  bool wide() const { return side_ > 16; }  // a row takes two vectors

  int cost_ = 0;
  int side_;
  int missing_vectors_;
  std::vector<simd::Bytes> vectors_;
};

// Where an operator writes down its work on each row. Null when nobody watches.
using RowLog = std::vector<RowWork>*;

}  // namespace sudoku::search
