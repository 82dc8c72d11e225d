#include "core/search/partial/refill.hpp"

#include "core/search/partial/strong_propagation.hpp"

namespace sudoku::search {

namespace {

// Updating the beliefs costs far more than placing singles, and one choice changes them little. So several
// choices are made after each update, and more on a sparse grid, where updates cost most and choices are
// safest.
constexpr int kFewestChoices = 4;
constexpr int kCandidatesPerChoice = 256;
constexpr int kMostChoices = kMaxCells * kMaxSide / kCandidatesPerChoice;

// A board of any size, with the propagation that the run asks for.
class RefillBoard {
 public:
  RefillBoard(const Shape& shape, Candidates& board, bool is_strong) : board_(board) {
    if (is_strong) strong_.emplace(shape, board).propagate();
  }

  const Candidates& candidates() const { return board_; }
  ValueSet at(int cell) const { return board_.at(cell); }
  int most_constrained_cell(Random& random) const { return board_.most_constrained_cell(random); }
  void choose(int cell, Value value) {
    board_.choose(cell, value);
    if (strong_) strong_->propagate();
  }

 private:
  Candidates& board_;
  std::optional<StrongPropagation> strong_;
};

template <class Board>
int fill_at_random(Board& board, const PartialGrid& parent, Chance keep, Random& random) {
  for (int choices = 0;; ++choices) {
    const int cell = board.most_constrained_cell(random);
    if (cell < 0) return choices;
    const ValueSet values = board.at(cell);
    const ValueSet old = values & set_or_empty(parent[cell]);
    const bool kept = random.happens(keep) && old != 0;
    board.choose(cell, random.bit_of(kept ? old : values) + 1);
  }
}

int fill_by_belief(RefillBoard& board, Beliefs beliefs) {
  int choices = 0;
  for (; beliefs.count() > 0; beliefs.drop_removed(board.candidates())) {
    beliefs.update();
    std::array<Beliefs::Choice, kMostChoices> buffer;
    const int wanted = std::max(beliefs.count() / kCandidatesPerChoice, kFewestChoices);
    for (const auto [cell, value] : beliefs.likeliest(std::span(buffer).first(wanted))) {
      if (!contains(board.at(cell), value)) continue;
      board.choose(cell, value);
      ++choices;
    }
  }
  return choices;
}

}  // namespace

Refiller::Refiller(const Problem& problem, bool with_beliefs, Random& random, bool is_strong)
    : domains_(problem), is_strong_(is_strong) {
  if (with_beliefs) prior_.emplace(domains_, random);
  if (domains_.shape.side() == 9 && !is_strong) planes_ = Candidates9x9::planes_of(domains_);
}

int Refiller::refill(PartialGrid& egg, const PartialGrid& parent, bool by_belief, double keep,
                     Random& random) const {
  if (planes_ && !by_belief) {
    Candidates9x9 board(domains_, *planes_, egg);
    board.propagate();
    return fill_at_random(board, parent, Chance(keep), random);
  }
  Candidates board(domains_, egg);
  board.place_singles(random);
  RefillBoard refilled(domains_.shape, board, is_strong_);
  const auto parent_bias = static_cast<float>(1 / std::max(1 - keep, 0.01));
  const int choices = by_belief
                          ? fill_by_belief(refilled, Beliefs(*prior_, board, parent, parent_bias, random))
                          : fill_at_random(refilled, parent, Chance(keep), random);
  egg = board.grid();
  return choices;
}

}  // namespace sudoku::search
