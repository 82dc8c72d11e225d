#include "core/solve/run.hpp"

#include <cmath>

#include "core/exact/exact.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::solve {
namespace {

constexpr const char* kOutOfTime = "Gave up at the time limit.";

}  // namespace

Run::Run(Puzzle puzzle, Settings settings, bool with_refuter)
    : puzzle_(std::move(puzzle)),
      settings_(std::move(settings)),
      with_refuter_(with_refuter),
      outcome_(judge_givens(puzzle_)) {}

bool Run::work(const Clock& clock, double seconds, std::int64_t until_iteration) {
  const auto arrived = [&] { return ended() || (search_ && outcome_.iterations >= until_iteration); };
  if (arrived()) return true;
  const double origin = clock() - outcome_.seconds;
  const double deadline = std::min(outcome_.seconds + seconds, settings_.time_limit);
  const Clock elapsed = [&] { return clock() - origin; };
  *interrupt_ = [&](const search::Progress& progress) {
    return settings_.limits().passed_by(progress) ||
           (std::isfinite(settings_.time_limit) && elapsed() > settings_.time_limit);
  };

  if (!search_ && filter_for(elapsed, deadline)) start_search(elapsed);
  if (search_ && !arrived()) {
    // A reading of the clock can cost as much as a node, so the one that judges a batch also times it.
    const Clock last_reading = [&] { return outcome_.seconds; };
    work_for(last_reading, deadline - outcome_.seconds, [&](std::int64_t& iterations) {
      iterations = advance_search(std::min(iterations, until_iteration - outcome_.iterations));
      judge(elapsed());
      if (!ended() && gave_refuter_a_turn()) outcome_.seconds = elapsed();
      return arrived();
    });
  }

  // A solved run keeps the time at which its solution was judged, since a later reading might be over the
  // limit.
  if (!outcome_.solution) outcome_.seconds = elapsed();
  if (!ended() && outcome_.seconds >= settings_.time_limit) {
    outcome_.status = Status::kGaveUp;
    outcome_.message = kOutOfTime;
  }
  return arrived();
}

Grid Run::best() const {
  if (search_) return {puzzle_.shape(), search_->best().values};
  return filter_ ? filter_->domains().decided() : puzzle_.givens;
}

// Returns whether the filter has finished in time, and left something to search.
bool Run::filter_for(const Clock& elapsed, double deadline) {
  if (!filter_) filter_ = settings_.filter->start(puzzle_.domains());
  const auto advance = [&](std::int64_t revisions) {
    filter_->advance(revisions);
    return filter_->finished();
  };
  if (!filter_->finished() &&
      !work_for(elapsed, deadline - outcome_.seconds, advance, settings_.filter->largest_batch))
    return false;
  outcome_ = judge_filter(puzzle_, *filter_);
  const double seconds = elapsed();
  if (seconds > settings_.time_limit && outcome_.status != Status::kUnsolvable)
    outcome_ = {.status = Status::kGaveUp, .message = kOutOfTime};
  outcome_.seconds = seconds;
  return !ended();
}

void Run::start_search(const Clock& elapsed) {
  search_ = settings_.method->start({puzzle_.givens, filter_->domains(), interrupt_.get()},
                                    settings_.arguments, settings_.seed);
  judge(elapsed());
  if (with_refuter_ && !ended()) refuter_.emplace(filter_->domains());
}

// Returns how many iterations it did.
std::int64_t Run::advance_search(std::int64_t iterations) {
  const std::int64_t before = search_->progress().iterations;
  Limits limits = settings_.limits();
  if (refuter_) limits.evaluations = std::min(limits.evaluations, refuter_->due());
  limits.advance(*search_, iterations);
  return search_->progress().iterations - before;
}

// A batch ends where the best cost falls, so only its last iteration can have found anything new.
void Run::judge(double seconds) {
  const search::Progress& now = search_->progress();
  const bool improved = improvements_.empty() || now.best_cost < improvements_.back().cost;
  const bool over_budget = settings_.limits().passed_by(now);
  const bool too_late = now.interrupted || (improved && seconds > settings_.time_limit);
  outcome_ = judge_search(puzzle_, settings_, *search_);
  outcome_.seconds = seconds;
  if (!over_budget && !too_late) {
    if (improved) improvements_.push_back({now.iterations, now.evaluations, now.best_cost, seconds});
    return;
  }
  // The run ends with what it had before the iteration that passed the limit.
  outcome_.solution.reset();
  outcome_.cost = improvements_.empty() ? std::nullopt : std::optional(improvements_.back().cost);
  outcome_.iterations = std::max<std::int64_t>(now.iterations - 1, 0);
  if (over_budget || now.refuted) return;
  outcome_.status = Status::kGaveUp;
  outcome_.message = kOutOfTime;
}

bool Run::gave_refuter_a_turn() {
  if (!refuter_ || search_->progress().evaluations < refuter_->due()) return false;
  if (refuter_->take_turn()) {
    outcome_.status = Status::kUnsolvable;
    outcome_.message = "The exact solver proved that there is no solution.";
  }
  return true;
}

std::optional<Grid> quick_solution(const Puzzle& puzzle, const Settings& settings) {
  constexpr int kMostNodes = 4000;  // about a millisecond
  const bool is_unlimited = std::min(settings.max_iterations, settings.max_evaluations) > kMostNodes + 1 &&
                            !std::isfinite(settings.time_limit);
  if (settings.method != &exact::kExact || settings.filter->name != "none" || !is_unlimited ||
      puzzle.shape().side() != 9 || !puzzle.rules.classic() || !puzzle.candidates.empty())
    return std::nullopt;
  exact::Solver solver(puzzle.domains());
  for (int node = 0; node < kMostNodes && !solver.engine().exhausted(); ++node) {
    if (solver.visit().end != exact::Node::End::kSolution) continue;
    Grid solution = solver.engine().grid();
    // A puzzle that is already full is left to a Run, which reports that it needed no search.
    if (solution == puzzle.givens || !solves(solution, puzzle)) break;
    return solution;
  }
  return std::nullopt;
}

}  // namespace sudoku::solve
