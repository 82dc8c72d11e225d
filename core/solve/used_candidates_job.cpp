#include "core/solve/used_candidates_job.hpp"

#include "core/grid/rules.hpp"

namespace sudoku::solve {

UsedCandidatesJob::UsedCandidatesJob(Puzzle puzzle, double time_limit)
    : puzzle_(std::move(puzzle)),
      possible_(puzzle_.domains()),
      used_(possible_.sets.size()),
      seconds_left_(time_limit) {
  // An empty domain marks the puzzle as unsolvable, so that nothing is left to settle.
  if (find_clash(puzzle_)) possible_[0] = 0;
}

int UsedCandidatesJob::unsettled() const {
  int count = 0;
  for (std::size_t cell = 0; cell < used_.size(); ++cell) {
    if (possible_[cell] == 0) return 0;
    count += size_of(possible_[cell] & ~used_[cell]);
  }
  return count;
}

void UsedCandidatesJob::try_next() {
  constexpr std::int64_t kNodesAStep = 16;
  const int side = puzzle_.shape().side();
  const auto value = [&] { return set_of(next_ % side + 1); };
  const auto move_on = [&] {
    next_ = (next_ + 1) % (side * side * side);
    if (next_ == 0) nodes_a_search_ *= 4;
  };
  if (!search_) {
    while ((possible_[next_ / side] & ~used_[next_ / side] & value()) == 0) move_on();
    Domains narrowed = possible_;
    narrowed[next_ / side] = value();
    search_.emplace(narrowed, 1);
    nodes_left_ = nodes_a_search_;
  }
  search_->advance(kNodesAStep);
  nodes_left_ -= kNodesAStep;
  if (!search_->finished() && nodes_left_ > 0) return;

  if (search_->verdict() == exact::Verdict::kNone) possible_[next_ / side] &= ~value();
  if (search_->count() > 0 && solves(search_->solutions()[0], puzzle_)) {
    for (std::size_t cell = 0; cell < used_.size(); ++cell)
      used_[cell] |= set_of(search_->solutions()[0][cell]);
  }
  search_.reset();
  move_on();
}

bool UsedCandidatesJob::work(const Clock& clock, double seconds) {
  const double start = clock();
  const auto advance = [&](std::int64_t /*steps*/) {
    if (unsettled() > 0) try_next();
    return unsettled() == 0;
  };
  const bool is_complete = work_for(clock, std::min(seconds, seconds_left_), advance, 1);
  seconds_left_ -= clock() - start;
  return is_complete || seconds_left_ <= 0;
}

UsedCandidates UsedCandidatesJob::result() const {
  return {used_, unsettled(), unsettled() == 0 || seconds_left_ <= 0};
}

}  // namespace sudoku::solve
