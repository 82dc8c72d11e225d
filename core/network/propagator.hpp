#pragma once

#include <memory>

#include "core/grid/domains.hpp"
#include "core/network/board.hpp"

namespace sudoku::network {

// Runs a puzzle's constraints until none removes a value. A copy has its own board, and shares the network.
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
  bool starts_empty_ = false;    // some cell had no value from the start
  std::vector<Word> in_use_;     // a bit for each constraint that has not been dropped
  std::vector<Record> records_;  // of the implied constraints
  const Constraint* culprit_ = nullptr;
};

}  // namespace sudoku::network
