#pragma once

#include <string>
#include <vector>

#include "core/experiment/results.hpp"
#include "core/experiment/statistics.hpp"

namespace sudoku::experiment {

inline constexpr int kAllPuzzles = -1;

// The runs of one configuration on one puzzle, or on all of them together.
struct Sample {
  int puzzle = 0;
  int configuration = 0;
  std::string puzzle_name;
  std::string_view filter;  // empty for imported runs
  std::set<Measure> lacks = {};
  Runs runs = {};
  int solved = 0;
  int solved_by_filter = 0;
  int unsolvable = 0;
  const Published* published = nullptr;
  // Where neighbouring configurations share published times, only the last has them, so they are shown once.
  std::optional<Published::Seconds> published_seconds = {};

  bool has(Measure measure) const { return !lacks.contains(measure); }
  int tries() const { return static_cast<int>(runs.size()); }
  bool needed_no_search() const { return solved_by_filter > 0 && solved_by_filter == tries(); }
  double success_rate() const { return runs.empty() ? kUndefined : static_cast<double>(solved) / tries(); }
  // The efforts of the solved runs. An effort is what a run took, in evaluations, iterations or seconds.
  std::vector<double> efforts(Measure measure) const;
  // The expected running time (ERT): the effort of all runs, failed ones included, over the number solved.
  double expected_effort(Measure measure) const;
};

Sample sample_of(const Results& results, int puzzle, int configuration);
// One sample for each configuration.
std::vector<Sample> samples_of(const Results& results, int puzzle);
// Puzzle by puzzle, then all puzzles together if there are several.
std::vector<Sample> all_samples(const Results& results);

// The puzzles on which every configuration that gives this measure has runs.
std::vector<int> common_puzzles(const Results& results, Measure measure);
// One sample for each configuration, of its runs on these puzzles together.
std::vector<Sample> pooled_samples(const Results& results, const std::vector<int>& puzzles);

// A point of a run-length distribution: this share of the runs is solved within this effort.
struct SolvedShare {
  double effort;
  double share;
};
// By rising effort. In a pooled sample every puzzle weighs the same, however many runs it has.
std::vector<SolvedShare> run_length_distribution(const Sample& sample, Measure measure);

// One configuration against the baseline.
struct Comparison {
  const Sample* sample;
  RankTest test;
  double adjusted_p;
};

inline constexpr int kFewestRunsToTest = 5;

// Tests each sample against the baseline's on the same puzzle, and adjusts all the p-values together by
// Holm's method. `samples` must be in the order of all_samples(). A failed run ranks last. There is no test
// if the same filter solved both without a search, since only the clock's noise differs.
std::vector<Comparison> compare(const std::vector<Sample>& samples, int baseline, Measure measure);

// What the reader has chosen to see.
struct View {
  Measure measure = Measure::kEvaluations;
  int baseline = 0;
  int puzzle = kAllPuzzles;
  int width = 720;  // of a figure, in pixels
  PLAIN_FIELDS(measure, baseline, puzzle, width)
};

// The measure to show first: time if there are published times to compare with, and else evaluations, which
// are the same on every machine. If imported runs lack those, it is a measure that all the runs have.
Measure default_measure(const Plan& plan);

}  // namespace sudoku::experiment
