#pragma once

#include <optional>

#include "core/search/partial/beliefs.hpp"
#include "core/search/partial/candidates_9x9.hpp"

namespace sudoku::search {

// The repair step of `cuckoo-repair`. It fills what it can of an egg's empty cells: it places naked and
// hidden singles, and makes a choice when none is left. Nothing is undone, so there is no backtracking. A
// Refiller never changes during a run, so checkpoints share it.
class Refiller {
 public:
  // A refill can go by belief only if `with_beliefs` was set, which computes the prior. A strong one
  // also uses Hall sets and locked candidates.
  Refiller(const Problem& problem, bool with_beliefs, Random& random, bool is_strong = false);

  const PartialDomains& domains() const { return domains_; }
  bool has_beliefs() const { return prior_.has_value(); }
  // A choice is the likeliest candidate if `by_belief`, and otherwise a random value of a most constrained
  // cell. `keep`, from 0 to 1, is how strongly it favours the parent's value. Returns the number of choices.
  int refill(PartialGrid& egg, const PartialGrid& parent, bool by_belief, double keep, Random& random) const;

 private:
  PartialDomains domains_;
  bool is_strong_;
  std::optional<Beliefs> prior_;
  std::optional<Candidates9x9::Planes> planes_;  // only at 9×9, where they select the faster kernel
};

}  // namespace sudoku::search
