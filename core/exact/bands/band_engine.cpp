#include <vector>

#include "core/exact/bands/guess.hpp"
#include "core/exact/engine.hpp"

namespace sudoku::exact {
namespace {

using bands::Board;
using bands::Guess;

// Depth-first search on copies of the board.
class BandEngine final : public Engine {
 public:
  explicit BandEngine(const Domains& domains) : board_(domains), start_(board_) { forks_.reserve(16); }
  std::unique_ptr<Engine> clone() const override { return std::make_unique<BandEngine>(*this); }

  Node visit() override {
    Node node{.move = next_move_};
    if (next_move_ == Node::Move::kGuess) {
      forks_.push_back({board_, bands::choose_guess(board_)});
      play(forks_.back().guess, true, node);
    } else if (next_move_ == Node::Move::kOpposite) {
      board_ = forks_.back().board;
      play(forks_.back().guess, false, node);
      forks_.pop_back();
    }
    node.depth = static_cast<int>(forks_.size());

    dead_ = !board_.propagate();
    blanks_ = dead_ ? 81 : board_.blanks();
    node.end = dead_ ? Node::End::kDeadEnd : blanks_ == 0 ? Node::End::kSolution : Node::End::kOpen;
    next_move_ = node.end == Node::End::kOpen ? Node::Move::kGuess : Node::Move::kOpposite;
    exhausted_ = node.end != Node::End::kOpen && forks_.empty();
    return node;
  }

  Grid grid() const override {
    return (!dead_ ? board_ : forks_.empty() ? start_ : forks_.back().board).decided();
  }
  int blanks() const override { return blanks_; }
  std::size_t bytes() const override { return sizeof *this + forks_.size() * sizeof(Fork); }

 private:
  struct Fork {
    Board board;
    Guess guess;
  };

  void play(const Guess& guess, bool holds, Node& node) {
    guess.apply(board_, holds);
    node.holds = holds;
    node.value = guess.value();
    node.first_cell = guess.cell(0);
    node.last_cell = guess.cell(2);
  }

  Board board_;
  Board start_;
  std::vector<Fork> forks_;  // the guesses whose opposite is yet to be tried
  Node::Move next_move_ = Node::Move::kStart;
  bool dead_ = false;
  int blanks_ = 81;
};

}  // namespace

std::unique_ptr<Engine> start_band_engine(const Domains& domains) {
  return std::make_unique<BandEngine>(domains);
}

}  // namespace sudoku::exact
