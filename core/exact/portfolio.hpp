#pragma once

#include <memory>
#include <optional>

#include "core/exact/bands/order_survey.hpp"
#include "core/exact/check.hpp"

namespace sudoku::exact {

// Finds whether a grid has no solution, one or several. Some 9×9 pencil-mark puzzles take clause learning a
// minute and backtracking seconds, and for others it is the other way round. So on a 9×9 grid that is not
// settled soon, the two take turns, and the first to finish gives the verdict.
class Portfolio {
 public:
  explicit Portfolio(Domains domains) : first_(std::move(domains)) {}

  // A step is a node, or one turn of each engine.
  void advance(std::int64_t steps);
  bool finished() const { return leader().finished(); }
  // The counter that has finished, if one has.
  const SolutionCounter& leader() const;

 private:
  struct Rivals {
    SolutionCounter learning;
    bands::OrderSurvey survey;
    std::optional<SolutionCounter> backtracking = {};  // once the survey has finished
    std::int64_t turns = 0;
  };

  void take_turns();

  SolutionCounter first_;  // works alone at first, and settles nearly every puzzle
  std::int64_t first_nodes_ = 0;
  std::unique_ptr<Rivals> rivals_;  // made only if it does not
};

}  // namespace sudoku::exact
