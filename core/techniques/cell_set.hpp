#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "core/grid/shape.hpp"

namespace sudoku::techniques {

// A set of a grid's cells, with one bit for each.
class CellSet {
 public:
  void add(int cell) { words_[cell / 64] |= std::uint64_t{1} << (cell % 64); }
  bool has(int cell) const { return (words_[cell / 64] >> (cell % 64) & 1) != 0; }
  bool operator==(const CellSet&) const = default;

  CellSet operator&(const CellSet& other) const {
    CellSet both;
    for (int word = 0; word < kWords; ++word) both.words_[word] = words_[word] & other.words_[word];
    return both;
  }

  CellSet& operator|=(const CellSet& other) {
    for (int word = 0; word < kWords; ++word) words_[word] |= other.words_[word];
    return *this;
  }

  // Whether the two sets have a cell in common.
  bool meets(const CellSet& other) const {
    std::uint64_t common = 0;
    for (int word = 0; word < kWords; ++word) common |= words_[word] & other.words_[word];
    return common != 0;
  }

  std::vector<int> list() const {
    std::vector<int> cells;
    for (int word = 0; word < kWords; ++word) {
      for (std::uint64_t left = words_[word]; left != 0; left &= left - 1) {
        cells.push_back(word * 64 + std::countr_zero(left));
      }
    }
    return cells;
  }

 private:
  static constexpr int kWords = (kMaxCells + 63) / 64;
  std::array<std::uint64_t, kWords> words_{};
};

}  // namespace sudoku::techniques
