#include "core/exact/learning/trail.hpp"

namespace sudoku::exact::learning {

Trail::Trail(std::shared_ptr<const Cover> cover)
    : cover_(std::move(cover)),
      literals_(cover_->candidates.size()),
      placements_(literals_.size()),
      holds_(2 * literals_.size()),
      levels_(literals_.size()),
      reasons_(literals_.size()),
      alive_(cover_->constraints()),
      last_placed_(cover_->constraints()),
      watches_(holds_.size()) {
  for (int constraint = 0; constraint < cover_->constraints(); ++constraint)
    alive_[constraint] = (1U << cover_->size_of_constraint(constraint)) - 1;
}

inline bool Trail::imply(Literal literal, Reason reason) {
  if (holds(literal)) return true;
  if (holds(opposite(literal))) {
    conflict_literal_ = literal;
    conflict_reason_ = reason;
    return false;
  }
  holds_[literal] = 1;
  levels_[candidate_of(literal)] = level();
  reasons_[candidate_of(literal)] = reason;
  literals_[size_++] = literal;
  placements_[placed_count_] = candidate_of(literal);  // written either way, which saves a branch
  placed_count_ += is_placed(literal) ? 1 : 0;
  return true;
}

void Trail::guess(Literal literal) {
  level_starts_.push_back(size_);
  imply(literal, {Reason::kGuess, 0});
}

bool Trail::propagate() {
  while (propagated_ < size_) {
    const Literal literal = literals_[propagated_++];
    const int candidate = candidate_of(literal);
    if (!(is_placed(literal) ? strike_rivals(candidate) : place_singles(candidate))) return false;
    if (!revisit_clauses(opposite(literal))) return false;
  }
  return true;
}

inline bool Trail::strike_rivals(int candidate) {
  const Cover::Candidate& about = cover_->candidates[candidate];
  const Reason reason{Reason::kRival, static_cast<std::uint32_t>(candidate)};
  for (int kind = 0; kind < 4; ++kind) {
    const int constraint = about.constraints[kind];
    last_placed_[constraint] = 1U << about.places[kind];
    for (std::uint32_t rivals = alive_[constraint] & ~last_placed_[constraint]; rivals != 0;
         rivals &= rivals - 1) {
      if (!imply(struck(cover_->member(constraint, std::countr_zero(rivals))), reason)) return false;
    }
  }
  return true;
}

inline bool Trail::place_singles(int candidate) {
  const Cover::Candidate& about = cover_->candidates[candidate];
  for (int kind = 0; kind < 4; ++kind) {
    const std::uint32_t constraint = about.constraints[kind];
    const std::uint32_t left = alive_[constraint] &= ~(1U << about.places[kind]);
    if ((left & (left - 1)) != 0) continue;
    if (!imply(placed(cover_->member(constraint, std::countr_zero(left))),
               {Reason::kLastOfConstraint, constraint}))
      return false;
  }
  return true;
}

// A clause is watched by its first two literals, since it implies nothing until one of them is false. When
// one becomes false, another that is not takes its place. If there is none, the other watched literal must
// hold.
inline bool Trail::revisit_clauses(Literal falsified) {
  std::vector<Watch>& list = watches_[falsified];
  auto kept = list.begin();
  bool consistent = true;
  for (const Watch entry : list) {
    *kept++ = entry;
    if (holds(entry.blocker) || !consistent) continue;
    Literal* const first = &arena_[clauses_[entry.clause].start];
    Literal* const end = first + clauses_[entry.clause].size;
    const Literal other = first[0] ^ first[1] ^ falsified;
    kept[-1].blocker = other;
    if (holds(other)) continue;
    Literal* spare = first + 2;
    while (spare != end && holds(opposite(*spare))) ++spare;
    if (spare != end && holds(*spare)) {
      kept[-1].blocker = *spare;
      continue;
    }
    first[0] = other;
    first[1] = falsified;
    if (spare == end) {
      consistent = imply(other, {Reason::kClause, entry.clause});
    } else {
      std::swap(first[1], *spare);
      watches_[first[1]].push_back(*--kept);
    }
  }
  list.erase(kept, list.end());
  return consistent;
}

void Trail::undo_to(int level) {
  if (level >= this->level()) return;
  for (const int start = level_starts_[level]; size_ > start;) {
    const Literal literal = literals_[--size_];
    holds_[literal] = 0;
    placed_count_ -= is_placed(literal) ? 1 : 0;
    const Cover::Candidate& about = cover_->candidates[candidate_of(literal)];
    for (int kind = 0; kind < 4; ++kind) alive_[about.constraints[kind]] |= 1U << about.places[kind];
  }
  propagated_ = size_;
  level_starts_.erase(level_starts_.begin() + level, level_starts_.end());
}

void Trail::watch(std::uint32_t clause) {
  const Literal* const first = &arena_[clauses_[clause].start];
  watches_[first[0]].push_back({clause, first[1]});
  watches_[first[1]].push_back({clause, first[0]});
  if (clauses_[clause].glue == kPermanent) return;
  ++forgettable_;
  forgettable_literals_ += clauses_[clause].size;
}

void Trail::learn(std::span<const Literal> clause, int glue) {
  if (clause.size() == 1) {
    imply(clause[0], {Reason::kGuess, 0});  // at level 0, where no reason is ever read
    return;
  }
  const auto index = static_cast<std::uint32_t>(clauses_.size());
  clauses_.push_back({static_cast<std::uint32_t>(arena_.size()), static_cast<std::uint16_t>(clause.size()),
                      static_cast<std::uint16_t>(glue)});
  for (const Literal literal : clause) arena_.push_back(literal);
  watch(index);
  imply(clause[0], {Reason::kClause, index});
}

void Trail::forget() {
  std::array<int, kMaxCells + 1> by_glue{};
  for (const Clause& clause : clauses_) ++by_glue[clause.glue];
  // The clauses above the median glue go, and the oldest of those at it, unless they are a literal's reason.
  int median = kMaxCells;
  int to_drop = forgettable_ / 2;
  for (; by_glue[median] < to_drop; --median) to_drop -= by_glue[median];

  for (std::vector<Watch>& list : watches_) std::vector<Watch>().swap(list);
  forgettable_ = forgettable_literals_ = 0;
  std::uint32_t kept = 0;
  std::uint32_t end = 0;
  for (std::uint32_t index = 0; index < clauses_.size(); ++index) {
    const Clause clause = clauses_[index];
    const Literal first = arena_[clause.start];
    Reason& reason = reasons_[candidate_of(first)];
    if (holds(first) && reason.kind == Reason::kClause && reason.index == index) {
      reason.index = kept;
    } else if (clause.glue > median || (clause.glue == median && to_drop-- > 0)) {
      continue;
    }
    std::memmove(&arena_[end], &arena_[clause.start], clause.size * sizeof(Literal));
    clauses_[kept] = {end, clause.size, clause.glue};
    end += clause.size;
    watch(kept++);
  }
  clauses_.erase(clauses_.begin() + kept, clauses_.end());
  arena_.erase(arena_.begin() + end, arena_.end());
}

std::size_t Trail::bytes() const {
  return sizeof *this + 64 * literals_.size() + 8 * alive_.size() + 24 * clauses_.size() + 2 * arena_.size();
}

}  // namespace sudoku::exact::learning
