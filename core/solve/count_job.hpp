#pragma once

#include "core/exact/check.hpp"
#include "core/exact/estimator.hpp"
#include "core/solve/jobs.hpp"

namespace sudoku::solve {

struct CountOptions {
  std::int64_t limit = kMaxCount;
  double time_limit = kCheckSeconds;
  bool estimate = false;  // whether to estimate a number that is too large to count
  std::uint32_t seed = kDefaultSeed;
};

// What `count --json` prints.
struct CountResult {
  std::optional<std::string> puzzle;  // in line form; none if the text could not be read
  std::optional<double> count;        // if it is not exact and has no interval, there are at least this many
  bool exact = false;
  std::optional<std::array<double, 2>> interval;  // of an estimate, at 95%
  std::int64_t samples = 0;
  std::string message;  // why the answer is less than was asked for
  PLAIN_FIELDS(puzzle, count, exact, interval, samples, message)
};

// Counts a puzzle's solutions. If it may estimate, counting gets a tenth of the time and sampling the rest.
class CountJob {
 public:
  CountJob(Puzzle puzzle, const CountOptions& options);
  bool work(const Clock& clock, double seconds);
  CountResult result() const;

 private:
  bool count_for(const Clock& clock, double seconds);
  bool is_complete() const { return counter_->finished() && counter_->count() <= options_.limit; }
  bool may_estimate() const { return options_.estimate && puzzle_.shape().side() <= kMaxVariantSide; }

  Puzzle puzzle_;
  CountOptions options_;
  bool may_hand_over_;
  std::optional<exact::SolutionCounter> counter_;
  std::int64_t found_before_ = 0;  // by a counter that has handed over
  std::optional<exact::Estimator> estimator_;
  double seconds_ = 0;
};

}  // namespace sudoku::solve
