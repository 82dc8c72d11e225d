#include "core/search/partial/refill.hpp"

namespace sudoku::search {

namespace {

// An update of the beliefs costs far more than singles do, and one choice changes them little. So several
// choices share one: more on a sparse grid, where updates cost most and choices are safest.
constexpr int kFewestChoices = 4;
constexpr int kCandidatesAChoice = 256;
constexpr int kMostChoices = kMaxCells * kMaxSide / kCandidatesAChoice;

template <class Board>
int fill_at_random(Board& board, const PartialGrid& parent, Chance keep, Random& random) {
  for (int choices = 0;; ++choices) {
    const int cell = board.tightest_cell(random);
    if (cell < 0) return choices;
    const ValueSet values = board.at(cell);
    const ValueSet old = values & (1U << parent[cell] >> 1);
    const bool kept = random.happens(keep) && old != 0;
    board.choose(cell, random.bit_of(kept ? old : values) + 1);
  }
}

int fill_by_belief(Candidates& board, Beliefs beliefs) {
  int choices = 0;
  for (; beliefs.count() > 0; beliefs.drop_struck(board)) {
    beliefs.update();
    std::array<Beliefs::Choice, kMostChoices> room;
    const int wanted = std::max(beliefs.count() / kCandidatesAChoice, kFewestChoices);
    for (const auto [cell, value] : beliefs.likeliest(std::span(room).first(wanted))) {
      if (!contains(board.at(cell), value)) continue;
      board.choose(cell, value);
      ++choices;
    }
  }
  return choices;
}

}  // namespace

Refiller::Refiller(const Problem& problem, bool with_beliefs, Random& random) : frame_(problem) {
  if (with_beliefs) prior_.emplace(frame_, random);
  if (frame_.shape.side() == 9) planes_ = NineBoard::planes_of(frame_);
}

int Refiller::refill(PartialGrid& egg, const PartialGrid& parent, Manner manner, Random& random) const {
  const auto [by_belief, keep] = manner;
  if (planes_ && !by_belief) {
    NineBoard board(frame_, *planes_, egg);
    board.propagate();
    return fill_at_random(board, parent, Chance(keep), random);
  }
  Candidates board(frame_, egg);
  board.place_singles(random);
  const auto loyalty = static_cast<float>(1 / std::max(1 - keep, 0.01));
  const int choices = by_belief ? fill_by_belief(board, Beliefs(*prior_, board, parent, loyalty, random))
                                : fill_at_random(board, parent, Chance(keep), random);
  egg = board.grid();
  return choices;
}

}  // namespace sudoku::search
