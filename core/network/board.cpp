#include "core/network/board.hpp"

#include <algorithm>

namespace sudoku::network {

Board::Board(const Network& network)
    : network_(&network),
      cell_words_((network.cells() + 63) / 64),
      waiting_(network.constraint_words(), ~Word{0}) {
  for (int cell = 0; cell < network.cells(); ++cell) {
    now_.domains[cell] = values_from(1, network.side());
    for (int value = 1; value <= network.side(); ++value) now_.places[value - 1].add(cell);
  }
}

bool Board::strike(const CellSet& cells, Value value) {
  for (int word = 0; word < cell_words_; ++word) {
    for (Word left = cells.words[word] & places(value).words[word]; left != 0; left &= left - 1) {
      const int cell = word * 64 + std::countr_zero(left);
      if (!narrow(cell, now_.domains[cell], now_.domains[cell] & ~set_of(value))) return false;
    }
  }
  return true;
}

bool Board::claim(std::span<const Cell> cells, Value value) {
  CellSet seen_by_all = places(value);
  for (const Cell cell : cells) {
    // Which cells have the value is hard to predict, so there is no branch on it.
    const Word lacks = Word{now_.domains[cell] >> (value - 1) & 1U} - 1;
    for (int word = 0; word < kCellWords; ++word)
      seen_by_all.words[word] &= network_->peers(cell).words[word] | lacks;
  }
  return strike(seen_by_all, value);
}

bool Board::clear_peers() {
  while (decided_count_ > 0) {
    const int cell = decided_[--decided_count_];
    if (!strike(network_->peers(cell), lowest(now_.domains[cell]))) return false;
  }
  return true;
}

void Board::save(Candidates& to) const {
  std::copy_n(now_.domains.begin(), network_->cells(), to.domains.begin());
  std::copy_n(now_.places.begin(), network_->side(), to.places.begin());
}

void Board::restore(const Candidates& from) {
  std::copy_n(from.domains.begin(), network_->cells(), now_.domains.begin());
  std::copy_n(from.places.begin(), network_->side(), now_.places.begin());
  std::ranges::fill(waiting_, 0);
  decided_count_ = 0;
}

}  // namespace sudoku::network
