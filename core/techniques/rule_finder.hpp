#pragma once

namespace sudoku::techniques {

class Findings;
class Survey;

// Finds the steps that follow from a variant's own rules. It uses the filters' reasoning, so core/filter
// implements it. `part` is the index of a constraint, or in `find_by_trial` the number of a candidate.
class RuleFinder {
 public:
  virtual ~RuleFinder() = default;

  virtual int constraints() const = 0;
  // Removes the candidates that appear in no solution of one constraint.
  virtual void find_unsupported(const Survey& position, int part, Findings& findings) const = 0;
  // The same for the sums that follow from the known totals of whole rows, columns and regions.
  virtual void find_by_totals(const Survey& position, Findings& findings) const = 0;
  // If a constraint needs a value in one of certain cells, removes it from the cells outside that see them
  // all.
  virtual void find_needed(const Survey& position, int part, Findings& findings) const = 0;
  // Removes a candidate if supposing it leads, by the rules, to a dead end.
  virtual void find_by_trial(const Survey& position, int part, Findings& findings) const = 0;
};

}  // namespace sudoku::techniques
