#pragma once

#include <optional>

#include "core/exact/check.hpp"

namespace sudoku::solve {

// A metaheuristic cannot tell a hard puzzle from one with no solution. So when the user has named no method,
// the exact solver takes turns with the search, and tries to prove that there is none. The search never hears
// from it, and a solution that it finds is thrown away. Its turns are counted in the search's evaluations,
// not in time, so the run is the same on every machine.
class Refuter {
 public:
  // The domains must outlive it.
  explicit Refuter(const Domains& domains);

  // The count of evaluations at which its next turn is due. After a long iteration, several are overdue.
  std::int64_t due() const { return due_; }
  // Returns whether it has now proved that the domains hold no solution.
  bool take_turn();

 private:
  const Domains* domains_;
  std::optional<exact::SolutionCounter> counter_;
  std::int64_t evaluations_a_turn_;
  std::int64_t due_;
};

}  // namespace sudoku::solve
