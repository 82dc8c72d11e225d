#pragma once

#include <memory>

#include "core/grid/domains.hpp"
#include "core/network/board.hpp"

namespace sudoku::network {

// Runs a puzzle's constraints until none removes a value. It is a value that can be copied.
class Propagator {
 public:
  // The side is at most 16. Nothing is propagated yet.
  explicit Propagator(const Domains& domains);

  Board& board() { return board_; }
  const Board& board() const { return board_; }
  const Network& network() const { return *network_; }

  // Returns false at a dead end, after which the board must be restored before it is used again.
  bool propagate();
  // The constraint that met the last dead end, or null if a cell lost its last value to a peer.
  const Constraint* culprit() const { return culprit_; }

 private:
  struct Record {
    int runs = 0;
    int successes = 0;
  };
  void note_run(int index, bool succeeded);

  std::shared_ptr<const Network> network_;
  Board board_;
  bool starts_empty_ = false;
  std::vector<Word> in_use_;     // a bit a constraint
  std::vector<Record> records_;  // of the implied constraints
  const Constraint* culprit_ = nullptr;
};

}  // namespace sudoku::network
