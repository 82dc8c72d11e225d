#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "core/grid/variant.hpp"

namespace sudoku::network {

inline constexpr int kMostCells = kMaxVariantSide * kMaxVariantSide;
inline constexpr int kCellWords = kMostCells / 64;

using Word = std::uint64_t;

// Cell c is bit c % 64 of word c / 64.
struct CellSet {
  static CellSet of(std::span<const Cell> cells) {
    CellSet set;
    for (const Cell cell : cells) set.add(cell);
    return set;
  }

  bool has(int cell) const { return (words[cell >> 6] >> (cell & 63) & 1) != 0; }
  void add(int cell) { words[cell >> 6] |= Word{1} << (cell & 63); }
  void remove(int cell) { words[cell >> 6] &= ~(Word{1} << (cell & 63)); }
  bool operator==(const CellSet&) const = default;

  CellSet operator&(CellSet other) const {
    for (int word = 0; word < kCellWords; ++word) other.words[word] &= words[word];
    return other;
  }
  CellSet operator|(CellSet other) const {
    for (int word = 0; word < kCellWords; ++word) other.words[word] |= words[word];
    return other;
  }

  std::array<Word, kCellWords> words{};
};

}  // namespace sudoku::network
