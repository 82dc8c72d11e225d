#include "core/exact/learning/analysis.hpp"

namespace sudoku::exact::learning {

void Analysis::explain(const Trail& trail) {
  for (const int candidate : marked_) marks_[candidate] = kUnseen;
  marked_.clear();
  resolve(trail);
  involved_ = marked_.size();
  minimise(trail);

  // The search will jump back to the latest level among the other literals, which goes second to be watched.
  level_ = 0;
  for (std::size_t index = 1; index < clause_.size(); ++index) {
    const int level = trail.level_of(candidate_of(clause_[index]));
    if (level <= level_) continue;
    level_ = level;
    std::swap(clause_[1], clause_[index]);
  }
}

void Analysis::mark(int candidate, Mark mark) {
  marks_[candidate] = mark;
  marked_.push_back(candidate);
}

// Replaces literals of the current level by their causes, the latest first, until one is left.
void Analysis::resolve(const Trail& trail) {
  clause_.clear();
  clause_.push_back(0);
  int pending = 0;
  const auto add = [&](Literal literal) {
    // One placement strikes many candidates, so naming it instead makes for much shorter clauses.
    const Reason why = trail.reason_of(candidate_of(literal));
    if (why.kind == Reason::kRival) literal = struck(why.index);
    const int candidate = candidate_of(literal);
    if (marks_[candidate] != kUnseen || trail.level_of(candidate) == 0) return true;
    mark(candidate, kImplied);
    if (trail.level_of(candidate) == trail.level()) {
      ++pending;
    } else {
      clause_.push_back(literal);
    }
    return true;
  };
  add(trail.conflict_literal());
  int candidate = candidate_of(trail.conflict_literal());
  Reason reason = trail.conflict_reason();
  int position = trail.size();
  do {
    trail.all_causes(candidate, reason, add);
    do candidate = candidate_of(trail[--position]);
    while (marks_[candidate] == kUnseen);
    reason = trail.reason_of(candidate);
  } while (--pending > 0);
  clause_[0] = opposite(trail[position]);
}

// Drops the literals that the others imply.
void Analysis::minimise(const Trail& trail) {
  has_level_.fill(false);
  glue_ = 1;
  for (std::size_t index = 1; index < clause_.size(); ++index) {
    bool& has = has_level_[trail.level_of(candidate_of(clause_[index]))];
    glue_ += has ? 0 : 1;
    has = true;
  }
  auto kept = clause_.begin() + 1;
  for (auto literal = kept; literal != clause_.end(); ++literal) {
    if (!follows_from_clause(trail, candidate_of(*literal), 0)) *kept++ = *literal;
  }
  clause_.erase(kept, clause_.end());
}

bool Analysis::follows_from_clause(const Trail& trail, int candidate, int depth) {
  constexpr int kDeepest = 30;
  const Reason reason = trail.reason_of(candidate);
  if (reason.kind == Reason::kGuess || depth > kDeepest) return false;
  return trail.all_causes(candidate, reason, [&](Literal literal) {
    const int cause = candidate_of(literal);
    if (marks_[cause] != kUnseen) return marks_[cause] == kImplied;
    if (trail.level_of(cause) == 0) return true;
    const bool follows = has_level_[trail.level_of(cause)] && follows_from_clause(trail, cause, depth + 1);
    mark(cause, follows ? kImplied : kNeeded);
    return follows;
  });
}

}  // namespace sudoku::exact::learning
