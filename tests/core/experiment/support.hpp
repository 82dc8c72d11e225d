#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <limits>
#include <string>

#include "core/experiment/results.hpp"

namespace sudoku::experiment {

// A version 1 file with these members.
inline std::string spec_with(const std::string& members) { return "{\"version\": 1, " + members + "}"; }

inline Plan plan_with(const std::string& members) {
  auto plan = read_plan(spec_with(members));
  if (plan) return *plan;
  ADD_FAILURE() << plan.error().message;
  std::abort();
}

// Does the whole run, and returns its record.
inline Record perform(const Plan& plan, Trial trial, const solve::Clock& clock) {
  solve::Run run = start_run(plan, trial);
  run.work(clock, std::numeric_limits<double>::infinity());
  return record_of(trial, run);
}

// A run that took a second for each evaluation.
inline Record made_up_run(Trial trial, bool solved, std::int64_t evaluations = 1) {
  return {.trial = trial,
          .status = solved ? solve::Status::kSolved : solve::Status::kGaveUp,
          .cost = solved ? 0 : 2,
          .iterations = evaluations / 10,
          .evaluations = evaluations,
          .seconds = static_cast<double>(evaluations)};
}

inline void expect_within(const std::string& text, const std::string& part) {
  EXPECT_NE(text.find(part), std::string::npos) << "No \"" << part << "\" in:\n" << text;
}

}  // namespace sudoku::experiment
