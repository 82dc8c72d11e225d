#pragma once

#include "core/network/board.hpp"
#include "core/network/lanes.hpp"

namespace sudoku::network {

// Filters cells that all differ by a table whose every row has as many values as there are cells, such as the
// ways to make a cage's sum. Each row is a small Sudoku unit, in which naked and hidden singles are followed
// for one round. Eight rows go through that at once, a lane each.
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

  // `values` are those of each row, and `sets_of(at)` gives the ones that a cell may take.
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

  // A value of every row that is left lies in these cells, and so goes from around them.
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
  Lanes offered_;
  Lanes avoidable_{};
};

}  // namespace sudoku::network
