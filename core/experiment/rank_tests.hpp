#pragma once

#include <vector>

#include "core/experiment/statistics.hpp"

// Tests that compare several methods over many problems, as J. Demšar recommends them in "Statistical
// Comparisons of Classifiers over Multiple Data Sets" (JMLR 7, 2006). They use ranks alone, so one very hard
// problem cannot outweigh the rest, and a score may be infinite.
namespace sudoku::experiment {

struct FriedmanTest {
  std::vector<double> mean_ranks;  // of each method, where the lowest score of a problem has rank 1
  double chi_squared = 0;
  double p = 1;
  double kendalls_w = 0;  // 0 if the problems' rankings have nothing in common, and 1 if they are all alike
};

// Asks whether the methods differ at all. `scores` has a row for each problem, of at least two methods.
// It is corrected for ties, as R's friedman.test is.
FriedmanTest friedman(const std::vector<std::vector<double>>& scores);

// Nemenyi's critical difference: two mean ranks that lie further apart differ at the 5% level.
double critical_difference(int methods, int problems);

struct SignedRankTest {
  double v = 0;  // the sum of the ranks of the positive differences
  double p = 1;
  double rank_biserial = 0;  // the effect size: 1 if every difference is positive, and -1 if none is
};

// Wilcoxon's two-sided test of whether paired differences lean one way. Differences of 0 are left out.
// As in R's wilcox.test, p is exact for fewer than 50 differences with no tie and no 0, and otherwise
// comes from the normal approximation, corrected for ties and continuity.
SignedRankTest signed_rank(std::vector<double> differences);

}  // namespace sudoku::experiment
