#pragma once

#include <cstdint>
#include <vector>

#include "core/exact/solver.hpp"

namespace sudoku::exact {

enum class Verdict { kUnknown, kNone, kUnique, kMultiple };

// Counts solutions up to a limit, a slice at a time, so that its caller can stop it.
class SolutionCounter {
 public:
  explicit SolutionCounter(Domains domains, std::int64_t limit = 2)
      : solver_(std::move(domains)), limit_(limit) {}
  explicit SolutionCounter(Solver solver) : solver_(std::move(solver)), limit_(2) {}

  // Visits up to this many nodes of the search tree.
  void advance(std::int64_t nodes);
  bool finished() const { return count_ >= limit_ || solver_.engine().exhausted(); }

  const Domains& start() const { return solver_.start(); }
  std::int64_t count() const { return count_; }
  Verdict verdict() const;  // unknown until finished, or if a limit under 2 cut it short
  const std::vector<Grid>& solutions() const { return solutions_; }  // the first two

 private:
  Solver solver_;
  std::int64_t limit_;
  std::int64_t count_ = 0;
  std::vector<Grid> solutions_;
};

}  // namespace sudoku::exact
