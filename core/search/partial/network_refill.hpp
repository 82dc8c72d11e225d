#pragma once

#include "core/base/random.hpp"
#include "core/network/propagator.hpp"
#include "core/search/partial/partial_grid.hpp"

namespace sudoku::search {

// The repair step of `cuckoo-repair` on a variant. It propagates every rule, and makes a choice when that is
// stuck. A dead end under a sum or a line belongs to no one cell, so the refill cannot go on around it. It
// ends there, with the cells that it had before that choice, and tries no other value.
class NetworkRefiller {
 public:
  explicit NetworkRefiller(const Domains& domains);

  // As Refiller::refill, with choices at random.
  int refill(PartialGrid& egg, const PartialGrid& parent, double keep, Random& random);

 private:
  int record_and_pick_cell(PartialGrid& egg, Random& random) const;

  network::Propagator propagator_;
  bool is_refuted_;
  network::Board::Candidates start_;
};

}  // namespace sudoku::search
