// Cells that hold the same value.
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

bool are_equal(int one, int other, const Clue&, const Variant&) { return one == other; }

std::vector<Pair> mirrored(const Clue& clue, const Variant&) {
  const Cells& line = clue.cells;
  std::vector<Pair> pairs(line.size() / 2);
  for (std::size_t at = 0; at < pairs.size(); ++at) pairs[at] = {line[at], line[line.size() - 1 - at]};
  return pairs;
}

std::vector<Pair> with_partners(const Clue& clue, const Variant&) {
  std::vector<Pair> pairs(clue.cells.size());
  for (std::size_t at = 0; at < pairs.size(); ++at) pairs[at] = {clue.cells[at], clue.partners[at]};
  return pairs;
}

}  // namespace

constinit const RuleKind kPalindrome = pairwise<mirrored, are_equal>("palindrome", "palindrome", Form::kLine);
constinit const RuleKind kClone = pairwise<with_partners, are_equal>("clone", "clone", Form::kClone);

}  // namespace sudoku::variants
