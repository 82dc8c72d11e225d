#pragma once

#include "core/solve/proof.hpp"
#include "core/techniques/step.hpp"

namespace sudoku::solve {

using techniques::Writing;

// Looks for the first thing that a player wrote which leaves the puzzle with no solution: an entry, or else a
// cell's marks. It adds them to the puzzle one by one, and keeps a solution that agrees with all so far. Only
// if a puzzle may have several solutions does it ever have to search for another.
class MistakeSearch {
 public:
  // The proof has finished, and has not refuted the puzzle. Entries and marks are only in the blank cells.
  MistakeSearch(const Puzzle& puzzle, Writing writing, const UniquenessProof& proof);

  void advance(std::int64_t nodes);
  bool finished() const { return mistake_ || gave_up_ || next_ == claims_.size(); }

  const std::optional<techniques::Hint>& mistake() const { return mistake_; }
  bool gave_up() const { return gave_up_; }

 private:
  // What the player has written in a cell, as the claim that it holds one of these values.
  struct Claim {
    int cell = 0;
    ValueSet values = 0;
    bool is_entry = false;
  };

  void find_clash(const Grid& filled);
  void judge_next();
  void take(const CheckResult& found);
  void blame(const Claim& claim);

  Puzzle accepted_;  // the puzzle, narrowed by the claims before the next
  bool unique_;
  std::optional<Grid> solution_;  // of `accepted_`
  std::vector<Claim> claims_;
  std::size_t next_ = 0;
  std::size_t on_trial_ = 0;  // the claims from the next up to this one are being searched together
  bool tried_all_ = false;
  std::optional<BoundedCount> search_;
  std::optional<techniques::Hint> mistake_;
  bool gave_up_ = false;
};

}  // namespace sudoku::solve
