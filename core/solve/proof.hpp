#pragma once

#include <optional>

#include "core/solve/jobs.hpp"
#include "core/techniques/position.hpp"

namespace sudoku::solve {

// A count of solutions that gives up after a fixed amount of work, and so at the same point on every machine.
class BoundedCount {
 public:
  BoundedCount(Puzzle puzzle, int limit);

  void advance(std::int64_t nodes);
  bool finished() const { return nodes_left_ == 0 || counter_.finished(); }
  CheckResult result() const { return judge_count(puzzle_, counter_.verdict(), counter_.solutions()); }

 private:
  Puzzle puzzle_;
  exact::SolutionCounter counter_;
  std::int64_t nodes_left_;
};

// Finds out how many solutions a position has, before any technique is applied to it. It counts from the
// filled cells alone, and heeds the pencil marks only if that leaves the question open.
class UniquenessProof {
 public:
  // `filled` holds the cells that are filled in, each with the one value that the puzzle leaves it.
  UniquenessProof(Puzzle puzzle, const Grid& filled);

  void advance(std::int64_t nodes);
  bool finished() const { return !count_; }

  exact::Verdict verdict() const { return found_.verdict; }
  // A verified solution, or none.
  std::optional<Grid> solution() const;
  techniques::Uniqueness uniqueness() const;
  // What a user must know of the verdict; empty if the puzzle is unique, or while the proof goes on.
  std::string remark() const;

 private:
  Puzzle puzzle_;
  bool has_marks_;
  bool with_marks_ = false;  // whether the present count heeds the pencil marks
  std::optional<BoundedCount> count_;
  CheckResult found_;
};

}  // namespace sudoku::solve
