#include "core/solve/refuter.hpp"

#include "core/solve/options.hpp"

namespace sudoku::solve {
namespace {

// An evaluation takes longer the more candidates there are. So the search's turn lasts until its evaluations
// times the puzzle's candidates reach this number.
constexpr std::int64_t kCandidatesATurn = 16384;
constexpr std::int64_t kNodesATurn = 96;
// Most puzzles are solved within this many turns, and never pay for a proof.
constexpr std::int64_t kHeadStart = 16;

}  // namespace

Refuter::Refuter(const Domains& domains)
    : domains_(&domains),
      evaluations_a_turn_(1 + kCandidatesATurn / (1 + domains.candidates())),
      due_(kHeadStart * evaluations_a_turn_) {}

bool Refuter::take_turn() {
  if (!counter_) counter_.emplace(*domains_, /*limit=*/1);
  counter_->advance(kNodesATurn);
  due_ = counter_->finished() ? kMaxCount : due_ + evaluations_a_turn_;
  return counter_->verdict() == exact::Verdict::kNone;
}

}  // namespace sudoku::solve
