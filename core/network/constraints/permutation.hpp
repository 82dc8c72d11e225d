#pragma once

#include "core/network/board.hpp"
#include "core/network/lanes.hpp"

namespace sudoku::network {

// Filters cells that all differ, by a table in which each row has exactly as many values as there are cells,
// such as the ways to make a cage's sum. A row must then use each of its values once, like a small Sudoku
// unit, so one round of naked and hidden singles is applied within it. Eight rows are worked on at once, one
// in each lane of a vector.
class PermutationFilter {
 public:
  PermutationFilter(Board& board, std::span<const Cell> cells) : board_(board), cells_(cells) {
    ValueSet offered = 0;
    for (std::size_t at = 0; at < cells.size(); ++at) {
      offered |= board[cells[at]];
      domains_[at] = in_every_lane(board[cells[at]]);
      supports_[at] = Lanes{};
    }
    offered_ = in_every_lane(offered);
  }

  // Takes eight rows. `values` holds the set of all the values in each, and `sets_of(at)` the values that
  // each allows in the cell at that index.
  template <class SetsOf>
  void add_rows(Lanes values, SetsOf sets_of) {
    Lanes alive = where_empty(values & ~offered_) & ~where_empty(values);
    if (!any_lane(alive)) return;

    Lanes once{};
    Lanes twice{};
    Lanes taken{};
    Lanes faults{};
    for (std::size_t at = 0; at < cells_.size(); ++at) {
      const Lanes left = sets_of(at) & domains_[at];
      const Lanes single = left & where_at_most_one(left);
      faults |= where_empty(left) | (taken & single);
      taken |= single;
      twice |= once & left;
      once |= left;
    }
    alive &= where_empty(faults | (once ^ values));
    if (!any_lane(alive)) return;

    std::array<Lanes, kMaxVariantSide> kept;
    for (std::size_t at = 0; at < cells_.size(); ++at) {
      Lanes left = sets_of(at) & domains_[at];
      left &= ~taken | where_at_most_one(left);
      const Lanes hidden = left & ~twice;
      left = hidden | (left & where_empty(hidden));
      alive &= where_at_most_one(hidden) & ~where_empty(left);
      kept[at] = left;
    }
    for (std::size_t at = 0; at < cells_.size(); ++at) supports_[at] |= kept[at] & alive;
    avoidable_ |= ~values & alive;
  }

  // Keeps the values that some row supports.
  bool apply() {
    for (std::size_t at = 0; at < cells_.size(); ++at) {
      if (!board_.keep(cells_[at], union_of(supports_[at]))) return false;
    }
    return true;
  }

  // A value that every surviving row uses must lie in one of these cells, so their common peers lose it.
  bool claim_needed_values() {
    for (ValueSet needed = offered_[0] & ~union_of(avoidable_); needed != 0; needed &= needed - 1) {
      if (!board_.claim(cells_, lowest(needed))) return false;
    }
    return true;
  }

 private:
  Board& board_;
  std::span<const Cell> cells_;
  std::array<Lanes, kMaxVariantSide> domains_;
  std::array<Lanes, kMaxVariantSide> supports_;
  Lanes offered_;      // the values that any of the cells can take
  Lanes avoidable_{};  // the values that some surviving row does without
};

}  // namespace sudoku::network
