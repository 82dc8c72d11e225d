// Kropki dots and XV marks between two cells, and the rules that say that none is missing.
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

bool differ_by_value(int one, int other, const Clue& dot, const Variant&) {
  return std::abs(one - other) == dot.value.value_or(1);
}

bool have_ratio(int one, int other, const Clue& dot, const Variant&) {
  return std::max(one, other) == std::min(one, other) * dot.value.value_or(2);
}

bool add_up_to_value(int one, int other, const Clue& mark, const Variant&) {
  return one + other == mark.value;
}

// The pairs of cells that share a side and have none of these marks between them.
template <const RuleKind*... kMarks>
std::vector<Pair> neighbours_without(const Clue&, const Variant& variant) {
  std::vector<Pair> pairs = moves_apart(variant, {{0, 1}, {1, 0}});
  for (const Clue& clue : variant.clues) {
    if (((clue.kind == kMarks) || ...)) std::erase(pairs, Pair(std::minmax(clue.cells[0], clue.cells[1])));
  }
  return pairs;
}

// A dot of either colour excuses a pair, since 1 and 2 would fit both and get only one.
constexpr PairsOf kWithoutDots = neighbours_without<&kWhiteDot, &kBlackDot>;

// Whether the values fit none of the puzzle's dots of this colour or, if it has none, the plain dot.
template <const RuleKind* kDot, Allows kFits>
bool fit_no_dot(int one, int other, const Clue&, const Variant& variant) {
  bool has_dots = false;
  for (const Clue& clue : variant.clues) {
    if (clue.kind != kDot) continue;
    if (kFits(one, other, clue, variant)) return false;
    has_dots = true;
  }
  return has_dots || !kFits(one, other, {kDot}, variant);
}

bool are_not_consecutive(int one, int other, const Clue&, const Variant&) {
  return std::abs(one - other) != 1;
}
bool make_no_x_or_v(int one, int other, const Clue&, const Variant&) {
  return one + other != 10 && one + other != 5;
}

std::string white_dot_fault(const Clue& dot, const Variant& variant) {
  return unless_within(dot, 0, variant.side() - 1);
}
std::string black_dot_fault(const Clue& dot, const Variant& variant) {
  return unless_within(dot, 1, variant.side());
}
std::string xv_fault(const Clue& mark, const Variant&) {
  return mark.value == 10 || mark.value == 5 ? "" : "must have the value X or V";
}

}  // namespace

constinit const RuleKind kWhiteDot =
    pairwise<along_line, differ_by_value>("difference", "white dot", Form::kPair, white_dot_fault);
constinit const RuleKind kBlackDot =
    pairwise<along_line, have_ratio>("ratio", "black dot", Form::kPair, black_dot_fault);
constinit const RuleKind kXv = pairwise<along_line, add_up_to_value>("xv", "XV mark", Form::kPair, xv_fault);

constinit const RuleKind kNonConsecutive =
    pairwise<kWithoutDots, are_not_consecutive>("nonconsecutive", "non-consecutive", Form::kSwitch);
constinit const RuleKind kAllWhiteDots = pairwise<kWithoutDots, fit_no_dot<&kWhiteDot, differ_by_value>>(
    "difference", "all white dots given", Form::kNegative);
constinit const RuleKind kAllBlackDots = pairwise<kWithoutDots, fit_no_dot<&kBlackDot, have_ratio>>(
    "ratio", "all black dots given", Form::kNegative);
constinit const RuleKind kAllXvs =
    pairwise<neighbours_without<&kXv>, make_no_x_or_v>("xv", "all XV marks given", Form::kNegative);

}  // namespace sudoku::variants
