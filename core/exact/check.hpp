#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "core/grid/domains.hpp"

namespace sudoku::exact {

enum class Verdict { kUnknown, kNone, kUnique, kMultiple };

// "unknown", "none", "unique", "multiple"
std::string_view verdict_name(Verdict verdict);

// Counts solutions up to a limit, a slice at a time, so that its caller can stop it.
class SolutionCounter {
 public:
  explicit SolutionCounter(const Domains& domains, std::int64_t limit = 2);
  SolutionCounter(SolutionCounter&&) noexcept;
  ~SolutionCounter();

  // Visits up to this many nodes of the search tree.
  void advance(std::int64_t nodes);
  bool finished() const;

  std::int64_t count() const;
  Verdict verdict() const;                     // unknown until finished, or if a limit under 2 cut it short
  const std::vector<Grid>& solutions() const;  // the first two

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace sudoku::exact
