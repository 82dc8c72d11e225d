// What follows from a unit's holding every value.
#include "core/network/board.hpp"

namespace sudoku::network {
namespace {

class HiddenSingles final : public Constraint {
 public:
  using Constraint::Constraint;

  bool propagate(Board& board) const override {
    ValueSet once = 0;
    ValueSet twice = 0;
    ValueSet open = 0;
    for (const Cell cell : cells_) {
      const ValueSet domain = board[cell];
      twice |= once & domain;
      once |= domain;
      open |= (domain & (domain - 1)) != 0 ? domain : 0;
    }
    if (once != values_from(1, cells_.size())) return false;
    const ValueSet hidden = open & ~twice;
    if (hidden == 0) return true;
    for (const Cell cell : cells_) {
      const ValueSet own = board[cell] & hidden;
      if (own != 0 && !(is_single(own) && board.keep(cell, own))) return false;
    }
    return true;
  }
};

// If a value has only two or three places in the unit, a cell that is a peer of them all loses it. With more
// places, there seldom is such a cell.
class LockedCandidates final : public Constraint {
 public:
  using Constraint::Constraint;

  bool propagate(Board& board) const override {
    // more_than[n] is the set of values that have more than n places.
    std::array<ValueSet, 4> more_than{};
    for (const Cell cell : cells_) {
      for (int count = 3; count > 0; --count) more_than[count] |= more_than[count - 1] & board[cell];
      more_than[0] |= board[cell];
    }
    for (ValueSet few = more_than[1] & ~more_than[3]; few != 0; few &= few - 1) {
      if (!board.claim(cells_, lowest(few))) return false;
    }
    return true;
  }
};

}  // namespace

ConstraintPointer make_hidden_singles(Cells unit) { return std::make_unique<HiddenSingles>(std::move(unit)); }
ConstraintPointer make_locked_candidates(Cells unit) {
  return std::make_unique<LockedCandidates>(std::move(unit));
}

}  // namespace sudoku::network
