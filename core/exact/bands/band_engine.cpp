#include <vector>

#include "core/exact/bands/choice_point.hpp"
#include "core/exact/engine.hpp"

namespace sudoku::exact {
namespace {

using bands::Board;
using bands::ChoicePoint;
using bands::Guess;

// Depth-first search.
class BandEngine final : public Engine {
 public:
  BandEngine(const Domains& domains, const bands::BandRanks& ranks)
      : board_(domains), start_(board_), ranks_(ranks) {}
  std::unique_ptr<Engine> clone() const override { return std::make_unique<BandEngine>(*this); }

  Node visit() override {
    Node node{.move = next_move_};
    if (next_move_ == Node::Move::kGuess) {
      if (choice_points_.empty()) choice_points_.reserve(16);  // only now, as most easy puzzles need no guess
      ChoicePoint& point = choice_points_.emplace_back(board_, ranks_);
      describe(point.guess(), true, node);
      dead_ = !point.take_guess(board_);
    } else if (next_move_ == Node::Move::kOpposite) {
      describe(choice_points_.back().guess(), false, node);
      dead_ = !choice_points_.back().take_opposite(board_);
      choice_points_.pop_back();
    } else {
      dead_ = !board_.propagate();
    }
    node.depth = static_cast<int>(choice_points_.size());
    node.end = dead_ ? Node::End::kDeadEnd : board_.is_full() ? Node::End::kSolution : Node::End::kOpen;
    next_move_ = node.end == Node::End::kOpen ? Node::Move::kGuess : Node::Move::kOpposite;
    exhausted_ = node.end != Node::End::kOpen && choice_points_.empty();
    return node;
  }

  Grid grid() const override {
    return (!dead_ ? board_ : choice_points_.empty() ? start_ : choice_points_.back().before()).decided();
  }
  int blanks() const override { return board_.blanks(); }
  std::size_t bytes() const override { return sizeof *this + choice_points_.size() * sizeof(ChoicePoint); }

 private:
  static void describe(const Guess& guess, bool holds, Node& node) {
    node.holds = holds;
    node.value = guess.value();
    node.first_cell = guess.cell(0);
    node.last_cell = guess.cell(2);
  }

  Board board_;
  Board start_;
  bands::BandRanks ranks_;
  std::vector<ChoicePoint> choice_points_;
  Node::Move next_move_ = Node::Move::kStart;
  bool dead_ = false;
};

}  // namespace

std::unique_ptr<Engine> start_band_engine(const Domains& domains, const bands::BandRanks& ranks) {
  return std::make_unique<BandEngine>(domains, ranks);
}

}  // namespace sudoku::exact
