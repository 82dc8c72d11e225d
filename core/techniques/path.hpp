#pragma once

#include <cstdint>
#include <vector>

#include "core/techniques/step_search.hpp"

namespace sudoku::techniques {

// Solves a puzzle by always taking the easiest step, a slice at a time, so that its caller can stop it.
// It ends when the position is solved, or is a dead end, or no technique applies.
class Path {
 public:
  explicit Path(Position start, const Query& query = {});  // the query's `all` has no effect

  void advance(std::int64_t units);  // as StepSearch counts them
  bool finished() const { return search_.finished() && search_.steps().empty(); }

  // These three describe the path so far, and may be read before it has finished.
  const std::vector<Step>& steps() const { return steps_; }
  const Position& position() const { return search_.position(); }
  Rating rating() const;

 private:
  StepSearch search_;
  std::vector<Step> steps_;
};

}  // namespace sudoku::techniques
