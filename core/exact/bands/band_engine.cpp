#include <vector>

#include "core/exact/bands/guess.hpp"
#include "core/exact/engine.hpp"

namespace sudoku::exact {
namespace {

using bands::Board;
using bands::Guess;

// Depth-first search. A board is only nine vectors, so a guess saves a copy and backtracking restores it.
class BandEngine final : public Engine {
 public:
  BandEngine(const Domains& domains, const bands::BandRanks& ranks)
      : board_(domains), start_(board_), ranks_(ranks) {}
  std::unique_ptr<Engine> clone() const override { return std::make_unique<BandEngine>(*this); }

  Node visit() override {
    Node node{.move = next_move_};
    if (next_move_ == Node::Move::kGuess) {
      if (choice_points_.empty()) choice_points_.reserve(16);  // only now, as most easy puzzles need no guess
      choice_points_.push_back({board_, bands::choose_guess(board_, ranks_)});
      apply(choice_points_.back().guess, true, node);
    } else if (next_move_ == Node::Move::kOpposite) {
      board_ = choice_points_.back().board;
      apply(choice_points_.back().guess, false, node);
      choice_points_.pop_back();
    }
    node.depth = static_cast<int>(choice_points_.size());

    dead_ = !board_.propagate();
    node.end = dead_ ? Node::End::kDeadEnd : board_.is_full() ? Node::End::kSolution : Node::End::kOpen;
    next_move_ = node.end == Node::End::kOpen ? Node::Move::kGuess : Node::Move::kOpposite;
    exhausted_ = node.end != Node::End::kOpen && choice_points_.empty();
    return node;
  }

  Grid grid() const override {
    return (!dead_ ? board_ : choice_points_.empty() ? start_ : choice_points_.back().board).decided();
  }
  int blanks() const override { return board_.blanks(); }
  std::size_t bytes() const override { return sizeof *this + choice_points_.size() * sizeof(ChoicePoint); }

 private:
  struct ChoicePoint {
    Board board;
    Guess guess;
  };

  void apply(const Guess& guess, bool holds, Node& node) {
    guess.apply(board_, holds);
    node.holds = holds;
    node.value = guess.value();
    node.first_cell = guess.cell(0);
    node.last_cell = guess.cell(2);
  }

  Board board_;
  Board start_;
  bands::BandRanks ranks_;
  std::vector<ChoicePoint> choice_points_;  // the guesses whose opposite is yet to be tried
  Node::Move next_move_ = Node::Move::kStart;
  bool dead_ = false;
};

}  // namespace

std::unique_ptr<Engine> start_band_engine(const Domains& domains, const bands::BandRanks& ranks) {
  return std::make_unique<BandEngine>(domains, ranks);
}

}  // namespace sudoku::exact
