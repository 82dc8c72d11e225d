#pragma once

#include <vector>

#include "core/base/random.hpp"
#include "core/exact/bands/guess.hpp"

namespace sudoku::exact::bands {

// Finds with which two parallel bands a long search should start, which can change its length tenfold. For
// each of the twelve choices it estimates the size of the search tree by stochastic enumeration (Rubinstein,
// 2013): it goes down the tree a level at a time, keeps a random sample of each level, and lets the sample
// stand for the nodes that it dropped.
class OrderSurvey {
 public:
  explicit OrderSurvey(const Domains& domains);

  // Makes one guess and its opposite, or moves on to the next level or the next order.
  void advance();
  bool finished() const { return order_ == kOrders; }
  BandRanks best() const { return ranks_of(best_order_); }

 private:
  static constexpr int kOrders = 12;
  static constexpr int kSample = 2000;

  static BandRanks ranks_of(int order);
  void keep_if_open(Board board);
  void start_level();

  Board root_;
  Random random_{0};
  int order_ = 0;
  std::vector<Board> level_;  // the sampled boards that are yet to be guessed in
  std::vector<Board> next_level_;
  double weight_ = 1;  // how many boards of its level a sampled one stands for
  double size_ = 0;    // the estimated number of nodes so far in the present order's tree
  int best_order_ = 0;
  double best_size_ = 1e300;
};

}  // namespace sudoku::exact::bands
