#pragma once

#include "core/exact/bands/guess.hpp"

namespace sudoku::exact::bands {

// A guess whose opposite is yet to be tried. A board is only nine vectors, so it keeps a copy to go back to.
class ChoicePoint {
 public:
  ChoicePoint(const Board& board, const BandRanks& ranks)
      : before_(board), guess_(choose_guess(board, ranks)) {}

  const Board& before() const { return before_; }
  const Guess& guess() const { return guess_; }

  // `take_guess` is given the board in which the guess was chosen, and `take_opposite` overwrites any board.
  // Both propagate it, and return false at a dead end.
#ifdef CUCKOO_HAS_WORD_PAIRS
  // On a hard puzzle nearly every guess fails, so its opposite is worth propagating beside it.
  bool take_guess(Board& board) {
    guess_.apply(board, true);
    guess_.apply(opposite_, false);
    const auto [guess_lives, opposite_lives] = propagate_both(board, opposite_);
    opposite_lives_ = opposite_lives;
    return guess_lives;
  }
  bool take_opposite(Board& board) const {
    board = opposite_;
    return opposite_lives_;
  }
#else
  bool take_guess(Board& board) const {
    guess_.apply(board, true);
    return board.propagate();
  }
  bool take_opposite(Board& board) const {
    board = before_;
    guess_.apply(board, false);
    return board.propagate();
  }
#endif

 private:
  Board before_;
  Guess guess_;
#ifdef CUCKOO_HAS_WORD_PAIRS
  Board opposite_ = before_;
  bool opposite_lives_ = false;
#endif
};

}  // namespace sudoku::exact::bands
