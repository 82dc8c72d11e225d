#include "core/exact/bands/order_survey.hpp"

namespace sudoku::exact::bands {

[[gnu::cold]] OrderSurvey::OrderSurvey(const Domains& domains) : root_(domains) { keep_if_open(root_); }

// Each band comes first in two orders: one for each of the bands parallel to it as the second.
BandRanks OrderSurvey::ranks_of(int order) {
  const int first = order / 2;
  BandRanks ranks{2, 2, 2, 2, 2, 2};
  ranks[first] = 0;
  ranks[first / 3 * 3 + (first + 1 + order % 2) % 3] = 1;
  return ranks;
}

// Counts a node, and keeps its board for the next level unless it is a dead end or a solution.
[[gnu::cold, gnu::noinline]] void OrderSurvey::keep_if_open(Board board) {
  size_ += weight_;
  if (board.propagate() && !board.is_full()) next_level_.push_back(board);
}

[[gnu::cold]] void OrderSurvey::advance() {
  if (level_.empty()) return start_level();
  const Guess guess = choose_guess(level_.back(), ranks_of(order_));
  for (const bool holds : {true, false}) {
    Board board = level_.back();
    guess.apply(board, holds);
    keep_if_open(board);
  }
  level_.pop_back();
}

// Moves down a level, and drops boards at random until no more than the sample is left.
[[gnu::cold]] void OrderSurvey::start_level() {
  level_.swap(next_level_);
  const int count = static_cast<int>(level_.size());
  if (count > kSample) weight_ *= 1.0 * count / kSample;
  for (int left = count; left > kSample; --left) {
    level_[random_.below(left)] = level_.back();
    level_.pop_back();
  }
  if (count > 0 && size_ < best_size_) return;

  // The tree has ended, or is already larger than the smallest so far.
  if (size_ < best_size_) {
    best_size_ = size_;
    best_order_ = order_;
  }
  ++order_;
  level_.clear();
  weight_ = 1;
  size_ = 0;
  keep_if_open(root_);
}

}  // namespace sudoku::exact::bands
