#pragma once

#include <optional>

#include "core/network/propagator.hpp"

namespace sudoku::exact {

// A guess that a cell holds a value. It is refuted once the search has finished with it and gone back.
struct Decision {
  int cell;
  Value value;
  bool is_refuted = false;
};

// Where to guess: in a cell that has few values left and has taken part in many dead ends. This is dom/wdeg
// (Boussemart, Hemery, Lecoutre and Saïs, 2004), with the weights on cells.
class Branching {
 public:
  explicit Branching(const network::Network& network);

  // After a dead end, adds weight to the cells of the constraint that failed and to the cell of the last
  // guess. Either pointer may be null.
  void blame(const network::Constraint* culprit, const Decision* last_guess);
  // None if every cell is decided.
  std::optional<Decision> choose(const network::Board& board) const;

 private:
  std::optional<Decision> choose_in_units(const network::Board& board, float score_to_beat) const;

  std::vector<float> weights_;
  float bump_ = 1;  // what a dead end adds; it grows, so that recent dead ends count for more
};

}  // namespace sudoku::exact
