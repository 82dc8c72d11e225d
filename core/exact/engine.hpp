#pragma once

#include <cstdint>
#include <memory>

#include "core/exact/bands/guess.hpp"
#include "core/grid/domains.hpp"

namespace sudoku::exact {

// One node of a complete search: a move, and what propagating it led to.
struct Node {
  // The move is the first propagation, a guess, the opposite of a guess, or what a learned clause implies.
  enum class Move { kStart, kGuess, kOpposite, kLearned };
  enum class End { kOpen, kDeadEnd, kSolution };

  Move move = Move::kStart;
  End end = End::kOpen;
  bool restarted = false;  // every guess was dropped before the move
  bool holds = true;       // the move says that the value is in the cells, or else that it is not
  int value = 0;
  int first_cell = 0;  // the move is about one cell, or the three of a box that lie in one line
  int last_cell = 0;
  int depth = 0;  // guesses in force
};

// A complete search that meets every solution once, a node at a time.
class Engine {
 public:
  virtual ~Engine() = default;
  virtual std::unique_ptr<Engine> clone() const = 0;

  // Visits the next node of an engine that is not exhausted.
  virtual Node visit() = 0;
  bool exhausted() const { return exhausted_; }

  // The cells decided at the last node. After a dead end, those decided where the search goes on from.
  virtual Grid grid() const = 0;
  // The blanks in that grid, if the last node was not a dead end.
  virtual int blanks() const = 0;
  virtual std::size_t bytes() const = 0;

 protected:
  bool exhausted_ = false;
};

// Backtracking on vectors, for 9×9 grids only.
std::unique_ptr<Engine> start_band_engine(const Domains& domains, const bands::BandRanks& ranks = {});
// Clause learning, for any size. The seed breaks ties between guesses.
std::unique_ptr<Engine> start_learning_engine(const Domains& domains, std::uint64_t seed);
// Backtracking over a constraint network, for any rules at a side up to 16.
std::unique_ptr<Engine> start_network_engine(const Domains& domains);

}  // namespace sudoku::exact
