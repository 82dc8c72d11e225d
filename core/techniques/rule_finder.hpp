#pragma once

namespace sudoku::techniques {

class Findings;
class Survey;

// Finds the steps that follow from a variant's own rules. It rests on the filters' reasoning, so core/filter
// provides it. A part is one constraint, or for a trial the number of a candidate.
class RuleFinder {
 public:
  virtual ~RuleFinder() = default;

  virtual int constraints() const = 0;
  // The values that no way to obey one constraint uses.
  virtual void find_unsupported(const Survey& position, int part, Findings& findings) const = 0;
  // The same for the sums that the cages leave over of whole rows, columns and regions.
  virtual void find_by_totals(const Survey& position, Findings& findings) const = 0;
  // The values that a constraint cannot spare to the cells around it.
  virtual void find_needed(const Survey& position, int part, Findings& findings) const = 0;
  // A value from which the rules lead to a dead end.
  virtual void find_by_trial(const Survey& position, int part, Findings& findings) const = 0;
};

}  // namespace sudoku::techniques
