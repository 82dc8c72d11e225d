#include "core/exact/check.hpp"

#include <array>

#include "core/exact/solver.hpp"

namespace sudoku::exact {

std::string_view verdict_name(Verdict verdict) {
  static constexpr std::array kNames{"unknown", "none", "unique", "multiple"};
  return kNames[static_cast<int>(verdict)];
}

struct SolutionCounter::State {
  Solver solver;
  std::int64_t limit;
  std::int64_t count = 0;
  std::vector<Grid> solutions = {};
};

SolutionCounter::SolutionCounter(const Domains& domains, std::int64_t limit)
    : state_(new State{Solver(domains), limit}) {}
SolutionCounter::SolutionCounter(SolutionCounter&&) noexcept = default;
SolutionCounter::~SolutionCounter() = default;

void SolutionCounter::advance(std::int64_t nodes) {
  for (; nodes > 0 && !finished(); --nodes) {
    if (state_->solver.visit().end != Node::End::kSolution) continue;
    if (++state_->count <= 2) state_->solutions.push_back(state_->solver.engine().grid());
  }
}

bool SolutionCounter::finished() const {
  return state_->count >= state_->limit || state_->solver.engine().exhausted();
}

std::int64_t SolutionCounter::count() const { return state_->count; }

Verdict SolutionCounter::verdict() const {
  if (!finished()) return Verdict::kUnknown;
  if (state_->count >= 2) return Verdict::kMultiple;
  if (!state_->solver.engine().exhausted()) return Verdict::kUnknown;
  return state_->count == 0 ? Verdict::kNone : Verdict::kUnique;
}

const std::vector<Grid>& SolutionCounter::solutions() const { return state_->solutions; }

}  // namespace sudoku::exact
