#pragma once

#include <memory>
#include <vector>

#include "core/search/rows/chain.hpp"

namespace sudoku::search {

// The addition `focus`, which is not in the paper. Near a solution, few cells are wrong and a random swap
// nearly always breaks something. A focused mutation instead supplies a value that a column or a box of the
// best egg lacks, as WalkSAT flips only variables of unsatisfied clauses.
class Focus {
 public:
  // `chance` is the probability that a mutation is focused.
  Focus(const RowDomains& domains, Chance chance);

  bool is_on() const { return chance_.passes(0); }
  // Lists the missing values of an evaluated egg, except those that no open cell can take.
  void aim_at(const PackedEgg& egg);
  // That list if the next mutation is to be focused, and otherwise nothing.
  Targets draw_targets(Random& random) const {
    return {targets_.data(), count_ > 0 && random.happens(chance_) ? count_ : 0};
  }
  std::size_t bytes() const { return targets_.size() * sizeof(MissingValue); }

 private:
  // Every value that could be missing from a column or a box. The checkpoints of a run share it.
  struct Table {
    std::vector<Place> places;
    std::vector<MissingValue> by_bit;  // indexed by missing_bit
  };

  Chance chance_;
  std::shared_ptr<const Table> table_;
  std::vector<MissingValue> targets_;
  std::size_t count_ = 0;
};

}  // namespace sudoku::search
