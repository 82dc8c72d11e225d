#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/exact/learning/cover.hpp"

namespace sudoku::exact::learning {

// "This candidate is placed" or "this candidate is struck".
//   bits 15 to 1: the candidate | bit 0: struck
using Literal = std::uint16_t;
constexpr Literal placed(int candidate) { return 2 * candidate; }
constexpr Literal struck(int candidate) { return 2 * candidate + 1; }
constexpr Literal opposite(Literal literal) { return literal ^ 1; }
constexpr int candidate_of(Literal literal) { return literal >> 1; }
constexpr bool is_placed(Literal literal) { return (literal & 1) == 0; }

// Why a literal holds.
struct Reason {
  enum Kind : std::uint32_t {
    kGuess,
    kRival,             // the candidate `index`, which shares a constraint, is placed
    kLastOfConstraint,  // the rest of constraint `index` is struck
    kClause,            // the rest of clause `index` is false
  };
  Kind kind : 2;
  std::uint32_t index : 30;
};

// The literals that hold so far, in order and with their reasons, and the propagation that extends them. A
// literal's level is the number of guesses in force when it was found. The rules of Sudoku propagate on one
// bit set for each constraint, and learned clauses by two watched literals.
class Trail {
 public:
  static constexpr int kPermanent = 0;  // the glue of a clause that must never be forgotten

  explicit Trail(std::shared_ptr<const Cover> cover);

  void guess(Literal literal);
  // Returns false at a conflict: `conflict_reason()` then implies `conflict_literal()`, which is false.
  bool propagate();
  void undo_to(int level);
  // Adds a clause and asserts its first literal. The others are false, and the second is the latest of them.
  // Its glue is the number of levels that it spans: the fewer, the longer it is kept.
  void learn(std::span<const Literal> clause, int glue);
  // Forgets the less useful half of the clauses.
  void forget();

  // Calls `visit` with each false literal that made the reason imply something about this candidate.
  template <class Visit>
  bool all_causes(int candidate, Reason reason, Visit visit) const {
    if (reason.kind == Reason::kRival) return visit(struck(reason.index));
    if (reason.kind == Reason::kLastOfConstraint) {
      for (int place = cover_->size_of_constraint(reason.index); place-- > 0;) {
        const int member = cover_->member(reason.index, place);
        if (member != candidate && !visit(placed(member))) return false;
      }
      return true;
    }
    const Clause& clause = clauses_[reason.index];
    for (int index = 0; index < clause.size; ++index) {
      const Literal literal = arena_[clause.start + index];
      if (candidate_of(literal) != candidate && !visit(literal)) return false;
    }
    return true;
  }

  const Cover& cover() const { return *cover_; }
  int level() const { return static_cast<int>(level_starts_.size()); }
  int size() const { return size_; }
  Literal operator[](int position) const { return literals_[position]; }
  Literal guess_at(int level) const { return literals_[level_starts_[level - 1]]; }
  bool holds(Literal literal) const { return holds_[literal] != 0; }
  int level_of(int candidate) const { return levels_[candidate]; }
  Reason reason_of(int candidate) const { return reasons_[candidate]; }
  Literal conflict_literal() const { return conflict_literal_; }
  Reason conflict_reason() const { return conflict_reason_; }

  int placed_count() const { return placed_count_; }
  std::span<const std::uint16_t> placements() const { return std::span(placements_).first(placed_count_); }
  std::uint32_t alive(int constraint) const { return alive_[constraint]; }  // bit p: member p is not struck
  std::span<const std::uint32_t> alive_sets() const { return alive_; }
  std::uint32_t last_placed(int constraint) const { return last_placed_[constraint]; }
  int forgettable_clauses() const { return forgettable_; }
  int forgettable_literals() const { return forgettable_literals_; }
  std::size_t bytes() const;

 private:
  struct Clause {
    std::uint32_t start;
    std::uint16_t size;
    std::uint16_t glue;
  };
  struct Watch {
    std::uint32_t clause;
    Literal blocker;  // another of its literals: while that holds, the clause need not be read
  };

  bool imply(Literal literal, Reason reason);
  bool strike_rivals(int candidate);
  bool place_singles(int candidate);
  bool revisit_clauses(Literal falsified);
  void watch(std::uint32_t clause);

  std::shared_ptr<const Cover> cover_;
  std::vector<Literal> literals_;
  int size_ = 0;
  int propagated_ = 0;
  std::vector<std::uint16_t> placements_;  // the candidates of the literals that place one, in order
  int placed_count_ = 0;
  std::vector<std::uint16_t> level_starts_;
  std::vector<std::uint16_t> holds_;   // by literal; bytes would alias everything and slow the loops
  std::vector<std::uint16_t> levels_;  // by candidate
  std::vector<Reason> reasons_;
  std::vector<std::uint32_t> alive_;  // by constraint
  std::vector<std::uint32_t> last_placed_;
  Literal conflict_literal_ = 0;
  Reason conflict_reason_{};

  std::vector<Clause> clauses_;
  std::vector<Literal> arena_;               // the literals of all clauses, one after another
  std::vector<std::vector<Watch>> watches_;  // by literal
  int forgettable_ = 0;
  int forgettable_literals_ = 0;
};

}  // namespace sudoku::exact::learning
