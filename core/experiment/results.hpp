#pragma once

#include <map>
#include <vector>

#include "core/experiment/record.hpp"

namespace sudoku::experiment {

using Runs = std::vector<const Record*>;

// The finished runs of a plan, in whatever order and however often they arrived.
class Results {
 public:
  explicit Results(Plan plan) : plan_(std::move(plan)), records_(plan_.series_count()) {}

  const Plan& plan() const { return plan_; }

  // Moves the runs to a plan that has further puzzles or configurations after those of the present one.
  void extend_to(Plan wider);
  // A second record of the same run is ignored.
  void add(Record record);
  // Adds the whole lines of a results file, and returns how many of them were damaged.
  int add_lines(std::string_view lines);
  const Record* find(Trial trial) const;

  // The runs that count, in the order of their seeds. Any after the one that reaches the configuration's
  // `until_solved` are left out.
  Runs runs_of(int series) const;
  // The fewest runs that would complete the series.
  int missing(int series) const;
  std::int64_t missing() const;

 private:
  Plan plan_;
  std::vector<std::map<int, Record>> records_;  // by series, then by index
};

}  // namespace sudoku::experiment
