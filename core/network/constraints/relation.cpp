// Arc consistency on two cells.
#include "core/network/board.hpp"

namespace sudoku::network {
namespace {

// The values of one cell that a domain of the other supports, looked up four bits at a time.
class Supports {
 public:
  void allow(Value value, ValueSet supported) {
    const int bit = value - 1;
    for (int nibble = 0; nibble < 16; ++nibble)
      table_[bit / 4][nibble] |= (nibble >> bit % 4 & 1) != 0 ? supported : 0;
  }
  ValueSet of(ValueSet domain) const {
    return table_[0][domain & 15] | table_[1][domain >> 4 & 15] | table_[2][domain >> 8 & 15] |
           table_[3][domain >> 12];
  }

 private:
  std::array<std::array<Mask, 16>, 4> table_{};
};

class RelationConstraint final : public Constraint {
 public:
  explicit RelationConstraint(const Relation& relation)
      : Constraint({relation.first, relation.second}), first_(relation.first), second_(relation.second) {
    is_idempotent_ = true;
    const Relation converse = converse_of(relation);
    for (int value = 1; value <= kMaxVariantSide; ++value) {
      forward_.allow(value, relation.allowed[value - 1]);
      backward_.allow(value, converse.allowed[value - 1]);
    }
  }

  bool propagate(Board& board) const override {
    return board.keep(second_, forward_.of(board[first_])) &&
           board.keep(first_, backward_.of(board[second_]));
  }

 private:
  int first_;
  int second_;
  Supports forward_;
  Supports backward_;
};

}  // namespace

Relation converse_of(const Relation& relation) {
  Relation converse{relation.second, relation.first};
  for (int value = 1; value <= kMaxVariantSide; ++value) {
    for_each_value(relation.allowed[value - 1],
                   [&](Value other) { converse.allowed[other - 1] |= set_of(value); });
  }
  return converse;
}

ConstraintPointer make_relation(const Relation& relation) {
  return std::make_unique<RelationConstraint>(relation);
}

}  // namespace sudoku::network
