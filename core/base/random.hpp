#pragma once

#include <cstdint>
#include <utility>

namespace sudoku::inline base {

// A probability as a threshold on 32 random bits, so that no floating point decides a run.
class Chance {
 public:
  constexpr explicit Chance(double probability)
      : threshold_(static_cast<std::uint64_t>(probability * 4294967296.0)) {}
  constexpr bool passes(std::uint32_t bits) const { return bits < threshold_; }

 private:
  std::uint64_t threshold_;
};

// SplitMix64 (Steele, Lea and Flood, 2014). The standard library's distributions differ between
// implementations; these give the same numbers everywhere. Draw in separate statements, because
// compilers evaluate a call's arguments in different orders.
class Random {
 public:
  constexpr explicit Random(std::uint64_t seed) : state_(seed) { state_ = bits64(); }

  constexpr std::uint64_t bits64() {
    std::uint64_t mixed = state_ += 0x9e3779b97f4a7c15;
    mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9;
    mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
    return mixed ^ (mixed >> 31);
  }
  constexpr std::uint32_t bits32() { return bits64() >> 32; }

  // From 0 to bound - 1. The bias, under bound / 2^32, is not worth a rejection loop.
  constexpr int below(int bound) { return static_cast<int>(std::uint64_t{bits32()} * bound >> 32); }
  constexpr bool happens(Chance chance) { return chance.passes(bits32()); }

  // The index of one of the set bits, of which there must be some.
  constexpr int bit_of(std::uint32_t bits) {
    for (int skipped = below(__builtin_popcount(bits)); skipped > 0; --skipped) bits &= bits - 1;
    return __builtin_ctz(bits);
  }

  template <class T>
  constexpr void shuffle(T* items, int count) {
    for (int last = count - 1; last > 0; --last) std::swap(items[last], items[below(last + 1)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace sudoku::inline base
