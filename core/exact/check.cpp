#include "core/exact/check.hpp"

namespace sudoku::exact {

void SolutionCounter::advance(std::int64_t nodes) {
  for (; nodes > 0 && !finished(); --nodes) {
    if (solver_.visit().end != Node::End::kSolution) continue;
    if (++count_ <= 2) solutions_.push_back(solver_.engine().grid());
  }
}

Verdict SolutionCounter::verdict() const {
  if (!finished()) return Verdict::kUnknown;
  if (count_ >= 2) return Verdict::kMultiple;
  if (!solver_.engine().exhausted()) return Verdict::kUnknown;
  return count_ == 0 ? Verdict::kNone : Verdict::kUnique;
}

}  // namespace sudoku::exact
