#pragma once

#include "core/exact/learning/trail.hpp"

namespace sudoku::exact::learning {

// Turns a conflict into a clause that prevents it. It walks back from the conflict through the reasons, until
// a single literal of the latest guess's level explains it: the first unique implication point.
class Analysis {
 public:
  explicit Analysis(int candidates) : marks_(candidates) {}

  // For a trail in conflict above level 0.
  void explain(const Trail& trail);

  std::span<const Literal> clause() const { return clause_; }  // ordered as Trail::learn needs it
  int glue() const { return glue_; }
  int level() const { return level_; }  // the earliest at which the clause implies its first literal
  std::span<const std::uint16_t> involved() const { return {marked_.data(), involved_}; }  // candidates

 private:
  enum Mark : std::uint16_t { kUnseen, kImplied, kNeeded };

  void resolve(const Trail& trail);
  void minimise(const Trail& trail);
  bool follows_from_clause(const Trail& trail, int candidate, int depth);
  void mark(int candidate, Mark mark);

  std::vector<Literal> clause_;
  std::vector<std::uint16_t> marks_;
  std::vector<std::uint16_t> marked_;
  std::size_t involved_ = 0;
  std::array<bool, kMaxCells + 1> has_level_{};
  int glue_ = 0;
  int level_ = 0;
};

}  // namespace sudoku::exact::learning
