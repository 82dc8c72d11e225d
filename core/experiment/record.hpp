#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "core/base/enum_names.hpp"
#include "core/experiment/plan/plan.hpp"
#include "core/solve/run.hpp"

namespace sudoku::experiment {

inline constexpr int kHighestCost = 1 << 30;

// What is kept of a finished run.
struct Record {
  // The best cost fell to `cost` after this many evaluations.
  struct Step {
    std::int64_t evaluations;
    int cost;
  };

  Trial trial;
  solve::Status status = solve::Status::kGaveUp;
  bool solved_by_filter = false;
  std::optional<int> cost;
  std::int64_t iterations = 0;
  std::int64_t evaluations = 0;
  double seconds = 0;
  std::vector<Step> improvements;
  std::optional<double> imported_seed = {};  // a run of our own has Plan::seed_of(trial) instead

  bool solved() const { return status == solve::Status::kSolved; }
  double effort(Measure measure) const;
};

solve::Run start_run(const Plan& plan, Trial trial);
Record record_of(Trial trial, const solve::Run& finished_run);

Json record_json(const Plan& plan, const Record& record);
// One line of a results file, with its line break.
std::string write_record(const Plan& plan, const Record& record);
// Nothing if the line is damaged or names no run of this plan.
std::optional<Record> read_record(const Plan& plan, std::string_view line);

}  // namespace sudoku::experiment
