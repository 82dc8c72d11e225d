#include "core/search/partial/network_refill.hpp"

namespace sudoku::search {

NetworkRefiller::NetworkRefiller(const Domains& domains)
    : propagator_(domains), is_refuted_(!propagator_.propagate()) {
  propagator_.board().save(start_);
}

int NetworkRefiller::refill(PartialGrid& egg, const PartialGrid& parent, double keep, Random& random) {
  if (is_refuted_) return 0;
  network::Board& board = propagator_.board();
  board.restore(start_);
  for (int cell = 0; cell < board.network().cells(); ++cell) {
    if (egg[cell] != kBlank && !board.keep(cell, set_of(egg[cell]))) return 0;
  }
  int choices = 0;
  for (; propagator_.propagate(); ++choices) {
    const int cell = record_and_pick_cell(egg, random);
    if (cell < 0) break;
    const ValueSet old = board[cell] & set_or_empty(parent[cell]);
    const bool kept = random.happens(Chance(keep)) && old != 0;
    board.keep(cell, ValueSet{1} << random.bit_of(kept ? old : board[cell]));
  }
  return choices;
}

// Copies the decided cells to the egg, and gives one of the open cells with the fewest values, or -1.
int NetworkRefiller::record_and_pick_cell(PartialGrid& egg, Random& random) const {
  const network::Board& board = propagator_.board();
  const int side = board.network().side();
  int picked = -1;
  int fewest = side + 1;
  int ties = 0;
  for (int cell = 0; cell < side * side; ++cell) {
    const int size = size_of(board[cell]);
    if (size == 1 && egg[cell] == kBlank) egg.put(cell / side, cell % side, lowest(board[cell]));
    if (size == 1 || size > fewest) continue;
    ties = size < fewest ? 1 : ties + 1;
    fewest = size;
    if (random.below(ties) == 0) picked = cell;
  }
  return picked;
}

}  // namespace sudoku::search
