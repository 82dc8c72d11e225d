#pragma once

#include <bit>
#include <vector>

#include "core/network/network.hpp"

namespace sudoku::network {

// The domains during a search, with the propagation that is still to be done: the cells that have just been
// decided, and the constraints that wait to run. Every function that narrows a domain returns false if
// nothing is left of it.
class Board {
 public:
  // The same candidates twice: the values of each cell, and the cells of each value.
  struct Candidates {
    std::array<Mask, kMostCells> domains{};
    std::array<CellSet, kMaxVariantSide> places{};
  };

  explicit Board(const Network& network);

  ValueSet operator[](int cell) const { return now_.domains[cell]; }
  const CellSet& places(Value value) const { return now_.places[value - 1]; }
  const Network& network() const { return *network_; }

  bool keep(int cell, ValueSet allowed) {
    const ValueSet before = now_.domains[cell];
    return (before & ~allowed) == 0 || narrow(cell, before, before & allowed);
  }
  // For cells of which one must hold the value: removes it from every cell that is a peer of all those that
  // can still take it.
  bool claim(std::span<const Cell> cells, Value value);

  // Strikes the values of the cells that have just been decided from their peers.
  bool clear_peers();
  // The first constraint from `from` on that waits to run and has its bit set in `wanted`. If there is none,
  // it gives the number of constraints.
  int first_waiting(int from, const std::vector<Word>& wanted) const;
  // The constraint no longer waits, until one of its cells changes again.
  void dismiss(int constraint) { waiting_[constraint >> 6] &= ~(Word{1} << (constraint & 63)); }
  // How many times a domain has been narrowed.
  std::uint32_t changes() const { return changes_; }

  // Saves the candidates at a fixed point, or goes back to them.
  void save(Candidates& to) const;
  void restore(const Candidates& from);

 private:
  bool narrow(int cell, ValueSet before, ValueSet after);
  bool strike(const CellSet& cells, Value value);

  const Network* network_;
  int cell_words_;
  Candidates now_;
  std::vector<Word> waiting_;  // a bit for each constraint
  std::array<std::uint8_t, kMostCells> decided_{};
  int decided_count_ = 0;
  std::uint32_t changes_ = 0;
};

inline bool Board::narrow(int cell, ValueSet before, ValueSet after) {
  if (after == 0) return false;
  ++changes_;
  now_.domains[cell] = after;
  for_each_value(before ^ after, [&](Value value) { now_.places[value - 1].remove(cell); });
  const ValueSet removed = before ^ after;
  // The highest value has gone if the removed set is the larger number. `before & -before` is the lowest
  // value.
  const Word* watchers = network_->watchers(cell, removed > after || (removed & before & -before) != 0);
  for (Word& word : waiting_) word |= *watchers++;
  if ((after & (after - 1)) == 0) decided_[decided_count_++] = cell;
  return true;
}

inline int Board::first_waiting(int from, const std::vector<Word>& wanted) const {
  for (; from < network_->constraints(); from = (from | 63) + 1) {
    const Word ready = (waiting_[from >> 6] & wanted[from >> 6]) >> (from & 63);
    if (ready != 0) return from + std::countr_zero(ready);
  }
  return network_->constraints();
}

}  // namespace sudoku::network
