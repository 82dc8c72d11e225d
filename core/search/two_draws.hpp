#pragma once

#include <cstdint>

#include "core/base/random.hpp"

namespace sudoku::search {

// Two random numbers from the two halves of one 64-bit draw, which saves time. Use each half only once.
class TwoDraws {
 public:
  explicit TwoDraws(Random& random) : bits_(random.bits64()) {}
  int first_below(std::uint32_t bound) const { return static_cast<int>((bits_ >> 32) * bound >> 32); }
  int second_below(std::uint32_t bound) const { return static_cast<int>((bits_ & 0xffffffff) * bound >> 32); }

 private:
  std::uint64_t bits_;
};

}  // namespace sudoku::search
