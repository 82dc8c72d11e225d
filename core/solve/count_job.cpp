#include "core/solve/count_job.hpp"

namespace sudoku::solve {
namespace {

// The learning engine keeps a clause for each solution. So past this many, the count starts again on a
// constraint network, which keeps nothing.
constexpr std::int64_t kMostLearnedSolutions = 100;
// Sampling ends once the interval is this narrow, as a share of the estimate.
constexpr double kNarrowInterval = 0.015;
constexpr std::int64_t kFewestSamples = 2000;  // with fewer, a rare but very large sample may be missed
constexpr std::int64_t kLargestCountBatch = 256;

}  // namespace

// The counter looks for one solution more than the limit, to tell "exactly the limit" from "at least".
CountJob::CountJob(Puzzle puzzle, const CountOptions& options)
    : puzzle_(std::move(puzzle)),
      options_(options),
      may_hand_over_(puzzle_.rules.classic() && puzzle_.shape().side() != 9 &&
                     puzzle_.shape().side() <= kMaxVariantSide),
      counter_(std::in_place, puzzle_.domains(), options.limit + 1) {}

bool CountJob::work(const Clock& clock, double seconds) {
  const double start = clock();
  const double counting_time = options_.time_limit / (may_estimate() ? 10 : 1);
  bool has_ended = false;
  if (estimator_) {
    has_ended = work_for(
        clock, std::min(seconds, options_.time_limit - seconds_),
        [&](std::int64_t samples) {
          estimator_->advance(samples);
          const auto interval = estimator_->interval();
          return interval && estimator_->samples() >= kFewestSamples &&
                 (*interval)[1] - (*interval)[0] <= kNarrowInterval * estimator_->mean();
        },
        kLargestCountBatch);
  } else {
    has_ended = count_for(clock, std::min(seconds, counting_time - seconds_));
  }
  seconds_ += clock() - start;
  if (!estimator_ && may_estimate() && !is_complete() && (has_ended || seconds_ >= counting_time)) {
    estimator_.emplace(puzzle_.domains(), options_.seed);
    has_ended = false;
  }
  return has_ended || seconds_ >= options_.time_limit;
}

bool CountJob::count_for(const Clock& clock, double seconds) {
  return work_for(
      clock, seconds,
      [&](std::int64_t nodes) {
        counter_->advance(nodes);
        if (may_hand_over_ && !counter_->finished() && counter_->count() >= kMostLearnedSolutions) {
          may_hand_over_ = false;
          found_before_ = counter_->count();
          Domains domains = puzzle_.domains();
          // A variant with only the usual boxes is the same puzzle, but makes the solver use its network.
          domains.rules = Rules({domains.shape, boxes_of(*domains.shape)});
          counter_.emplace(domains, options_.limit + 1);
        }
        return counter_->finished();
      },
      kLargestCountBatch);
}

CountResult CountJob::result() const {
  CountResult result{to_line(puzzle_.givens)};
  if (judge_count(puzzle_, {}, counter_->solutions()).solutions.size() != counter_->solutions().size()) {
    result.message = "The solver gave a grid that is no solution, so its count is not shown.";
    return result;
  }
  const double found = std::min(std::max(counter_->count(), found_before_), options_.limit);
  result.count = found;
  result.exact = is_complete();
  if (estimator_) result.samples = estimator_->samples();
  if (const auto interval = estimator_ ? estimator_->interval() : std::nullopt) {
    const auto bounded = [&](double estimate) { return std::max(std::round(estimate), found); };
    result.count = bounded(estimator_->mean());
    result.interval = {bounded((*interval)[0]), bounded((*interval)[1])};
  } else if (options_.estimate && !result.exact) {
    result.message = may_estimate() ? "Too few random descents reached a solution for an estimate."
                                    : "A count can be estimated only up to a side of 16.";
  } else if (!counter_->finished()) {
    result.message = join({"The count is not complete after ", format_number(options_.time_limit), " s."});
  }
  return result;
}

}  // namespace sudoku::solve
