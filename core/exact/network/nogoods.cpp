#include "core/exact/network/nogoods.hpp"

namespace sudoku::exact {
namespace {

// A refuted guess is ruled out once all the guesses in force before it hold. If it holds itself, and all but
// one of those do, that one is ruled out. Returns false at a contradiction.
bool propagate_path(const std::vector<Decision>& path, network::Board& board) {
  const Decision* open = nullptr;  // the one guess so far that may yet go either way
  for (const Decision& guess : path) {
    const bool holds = board[guess.cell] == set_of(guess.value);
    if (guess.is_refuted) {
      if (open == nullptr && !board.keep(guess.cell, ~set_of(guess.value))) return false;
      if (open != nullptr && holds) return board.keep(open->cell, ~set_of(open->value));
    } else if (!holds) {
      if (open != nullptr || !contains(board[guess.cell], guess.value)) return true;
      open = &guess;
    }
  }
  return true;
}

}  // namespace

bool Nogoods::propagate(network::Board& board) const {
  return std::ranges::all_of(paths_, [&](const auto& path) { return propagate_path(path, board); });
}

std::size_t Nogoods::bytes() const {
  std::size_t guesses = 0;
  for (const auto& path : paths_) guesses += path.size();
  return guesses * sizeof(Decision);
}

}  // namespace sudoku::exact
