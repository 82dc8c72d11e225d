#pragma once

#include <optional>
#include <vector>

#include "core/experiment/rank_tests.hpp"
#include "core/experiment/report/analysis.hpp"

namespace sudoku::experiment {

inline constexpr int kFewestPuzzlesInStudy = 3;

// The comparison of the configurations over all puzzles. Each puzzle counts once, and gives each
// configuration one score: its expected running time there. The runs on one puzzle are not independent
// evidence about puzzles in general, so the tests never count runs.
struct Study {
  struct Standing {
    Sample sample;  // its runs on the study's puzzles
    int puzzles_solved = 0;
    double mean_rank = 1;
  };

  struct Pair {
    int first;  // the configuration with the better mean rank
    int second;
    int wins = 0;  // the puzzles on which the first needs less
    int losses = 0;
    int ties = 0;
    // The median of the second's score over the first's, on the puzzles that both solve by a search.
    double ratio = kUndefined;
    SignedRankTest test = {};  // of the logarithms of those ratios, on all the puzzles
    double adjusted_p = 1;

    bool is_significant() const { return adjusted_p < kSignificance; }
  };

  Measure measure;
  int puzzles = 0;                            // only those on which every configuration has runs
  std::vector<Standing> standings;            // the best first; none for imported runs that lack the measure
  std::optional<FriedmanTest> friedman = {};  // this and the rest need two standings
  double critical_difference = kUndefined;
  std::vector<Pair> pairs = {};  // in the order of the standings
};

// Nothing if the configurations have too few puzzles in common.
std::optional<Study> study_of(const Results& results, Measure measure);

}  // namespace sudoku::experiment
