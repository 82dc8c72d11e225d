#pragma once

#include <memory>

#include "core/grid/model.hpp"

namespace sudoku::network {

class Board;
class Network;

// A ValueSet for a side of up to 16, in 16 bits so that eight fit in a vector.
using Mask = std::uint16_t;

// A constraint with its propagator. It keeps no state, so a search goes back by restoring the domains alone.
class Constraint {
 public:
  explicit Constraint(Cells cells) : cells_(std::move(cells)) {}
  virtual ~Constraint() = default;

  // Removes values that the constraint rules out, though perhaps not all, and returns false at a dead end.
  // Once its cells are all decided, it says exactly whether they obey it. It may take for granted that no
  // peer of a decided cell still has that cell's value.
  virtual bool propagate(Board& board) const = 0;

  const Cells& cells() const { return cells_; }
  // Whether a second call straight after the first would never find more.
  bool is_idempotent() const { return is_idempotent_; }
  // Whether it is worth running only when a cell's lowest or highest value has gone.
  bool watches_bounds() const { return watches_bounds_; }

 protected:
  Cells cells_;
  bool is_idempotent_ = false;
  bool watches_bounds_ = false;
};

using ConstraintPointer = std::unique_ptr<const Constraint>;

// These two use that a unit must hold every value. That its cells differ needs no constraint, since
// Board::clear_peers sees to it.
ConstraintPointer make_hidden_singles(Cells unit);
ConstraintPointer make_locked_candidates(Cells unit);

// The same relation with its two cells swapped.
Relation converse_of(const Relation& relation);
ConstraintPointer make_relation(const Relation& relation);
// No cell comes twice in the sum, and no coefficient is 0.
ConstraintPointer make_sum(const Sum& sum, const Network& network);
ConstraintPointer make_table(const Table& table);
ConstraintPointer make_automaton(const Automaton& automaton);

}  // namespace sudoku::network
