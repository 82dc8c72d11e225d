#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/search/event.hpp"
#include "core/search/rows/row.hpp"

namespace sudoku::search {

// A set of a grid's rows: row r is bit r.
using RowSet = std::uint32_t;

// A full grid whose rows are permutations, laid out for the vector unit: the rows, then the gaps that
// the latest evaluation found (see strips.hpp). Assigning one to another of its size allocates nothing.
class PackedEgg {
 public:
  explicit PackedEgg(int side) : side_(side), vectors_((side << wide()) + gap_vectors()) {}
  PackedEgg(int side, std::span<const Value> values);

  int side() const { return side_; }
  bool wide() const { return side_ > 16; }  // a row takes two vectors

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

  // As assignment, which in WebAssembly would leave the module to call memmove.
  void copy_from(const PackedEgg& source) {
    const simd::Bytes* from = source.vectors_.data();
    for (simd::Bytes& vector : vectors_) vector = *from++;
    cost = source.cost;
  }

  // Takes the rows of `source`, and returns those in which any of the others differs from it.
  template <int kVectors, class... Others>
  RowSet copy_and_compare(const PackedEgg& source, const Others&... others) {
    const auto over = [to = vectors_.data(), from = source.vectors_.data()](int rows, const auto*... rivals) {
      RowSet alike = 0;
      for (int row = rows - 1; row >= 0; --row) {
        simd::Bytes same = all_lanes(255);
        for (int index = row * kVectors; index < (row + 1) * kVectors; ++index) {
          const simd::Bytes vector = from[index];
          same &= ((simd::Bytes)(vector == rivals[index]) & ...);
          to[index] = vector;
        }
        alike = 2 * alike + ((simd::top_bits(same) + 1) >> 16);
      }
      return alike ^ ((RowSet{1} << rows) - 1);
    };
    // A constant bound unrolls the commonest case.
    return kVectors == 1 && side_ == 9 ? over(9, others.vectors_.data()...)
                                       : over(side_, others.vectors_.data()...);
  }

  int gap_vectors() const { return wide() ? 16 : 4; }
  const simd::Bytes* gaps() const { return &vectors_[side_ << wide()]; }
  simd::Bytes* gaps() { return &vectors_[side_ << wide()]; }

  Egg unpacked() const;
  std::size_t bytes() const { return sizeof *this + vectors_.size() * sizeof(simd::Bytes); }

  int cost = 0;  // as of the latest evaluation

 private:
  int side_;
  std::vector<simd::Bytes> vectors_;
};

std::vector<Egg> unpacked(std::span<const PackedEgg> eggs);

// Where an operator writes down its work on each row. Null when nobody watches.
using RowLog = std::vector<RowWork>*;

}  // namespace sudoku::search
