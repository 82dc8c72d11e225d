// Cells differ if a chess piece could move from one to the other.
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

std::vector<Pair> knights_moves(const Clue&, const Variant& variant) {
  return moves_apart(variant, {{1, -2}, {1, 2}, {2, -1}, {2, 1}});
}

// The king's other moves stay in a row or a column.
std::vector<Pair> kings_moves(const Clue&, const Variant& variant) {
  return moves_apart(variant, {{1, -1}, {1, 1}});
}

bool are_different(int one, int other, const Clue&, const Variant&) { return one != other; }

}  // namespace

constinit const RuleKind kAntiKnight =
    pairwise<knights_moves, are_different>("antiknight", "anti-knight", Form::kSwitch);
constinit const RuleKind kAntiKing =
    pairwise<kings_moves, are_different>("antiking", "anti-king", Form::kSwitch);

}  // namespace sudoku::variants
