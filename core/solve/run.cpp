#include "core/solve/run.hpp"

namespace sudoku::solve {

Run::Run(Puzzle puzzle, Settings settings)
    : puzzle_(std::move(puzzle)), settings_(std::move(settings)), outcome_(judge_givens(puzzle_)) {}

bool Run::work(const Clock& clock, double seconds) {
  const auto ended = [&] { return outcome_.status != Status::kRunning; };
  if (ended()) return true;
  const double origin = clock() - outcome_.seconds;
  const double deadline = std::min(outcome_.seconds + seconds, settings_.time_limit);
  const auto elapsed = [&] { return clock() - origin; };

  if (!search_) {
    work_for(clock, deadline - outcome_.seconds, [&](std::int64_t revisions) {
      advance_filter(revisions);
      return ended() || search_;
    });
  }
  if (search_) {
    const auto note_improvement = [&] {
      const search::Progress& now = search_->progress();
      if (!improvements_.empty() && now.best_cost >= improvements_.back().cost) return;
      improvements_.push_back({now.iterations, now.evaluations, now.best_cost, elapsed()});
    };
    note_improvement();
    work_for(clock, deadline - elapsed(), [&](std::int64_t iterations) {
      advance_search(iterations);
      note_improvement();
      return ended();
    });
  }

  outcome_.seconds = elapsed();
  if (!ended() && outcome_.seconds >= settings_.time_limit) {
    outcome_.status = Status::kGaveUp;
    outcome_.message = "Gave up at the time limit.";
  }
  return ended();
}

Grid Run::best() const {
  if (search_) return {puzzle_.shape(), search_->best().values};
  return filter_ ? filter_->domains().decided() : puzzle_.givens;
}

void Run::advance_filter(std::int64_t revisions) {
  if (!filter_) filter_ = settings_.filter->start(puzzle_.domains());
  filter_->advance(revisions);
  if (!filter_->finished()) return;
  outcome_ = judge_filter(puzzle_, *filter_);
  if (outcome_.status != Status::kRunning) return;
  search_ =
      settings_.method->start({puzzle_.givens, filter_->domains()}, settings_.arguments, settings_.seed);
}

void Run::advance_search(std::int64_t iterations) {
  const search::Progress& progress = search_->progress();
  iterations = std::min(iterations, settings_.max_iterations - progress.iterations);
  if (settings_.max_evaluations == kMaxCount) {
    search_->advance(iterations);
  } else {
    // One at a time, so that where the run stops does not depend on the batches' sizes.
    const int cost_before = progress.best_cost;
    for (; iterations > 0 && progress.evaluations < settings_.max_evaluations; --iterations) {
      search_->advance(1);
      if (progress.finished() || progress.best_cost != cost_before) break;
    }
  }
  outcome_ = judge_search(puzzle_, settings_, *search_);
}

}  // namespace sudoku::solve
