#pragma once

#include <vector>

#include "core/search/rows/packed_egg.hpp"

namespace sudoku::search {

// The addition `penalties`, which is not in the paper. It follows Morris's breakout method. Each value of
// each column and box has a penalty, which an egg pays if it lacks that value there. While the search is
// stuck, those that the best egg pays are raised, until some neighbour of that local optimum is cheaper.
class Penalties {
 public:
  static constexpr std::uint8_t kHighest = 15;  // so that the sum of sixteen fits in a byte

  // `model` is any egg of the search, and gives the sizes. Penalties fade once in `fade_period` raises, and a
  // period of 0 turns them off.
  Penalties(const PackedEgg& model, int fade_period);

  bool is_on() const { return fade_period_ > 0; }
  // What an evaluated egg pays.
  int on(const PackedEgg& egg) const;
  // Adds 1 to each penalty that the egg pays. At the end of a period, all penalties above 0 then fade by 1.
  void raise(const PackedEgg& egg);
  bool has_just_faded() const { return raises_since_fade_ == 0; }
  // How much the latest raise added to on(egg). It is quicker than summing again.
  int latest_rise_on(const PackedEgg& egg) const;

  std::size_t bytes() const { return by_bit_.size() * sizeof(simd::Bytes); }

 private:
  int fade_period_;
  int raises_since_fade_ = 0;
  // An egg has a bit for each missing value, as rows/strips.hpp draws them. Each such bit has a byte here:
  //
  //   egg.missing()[v], lane L, bit b     the value is missing
  //   raised_[v],       lane L, bit b     the latest raise added to its penalty
  //   by_bit_[8v + b],  lane L            its penalty
  std::vector<simd::Bytes> raised_;
  std::vector<simd::Bytes> by_bit_;
};

}  // namespace sudoku::search
