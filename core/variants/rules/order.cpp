// One cell is less than another.
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

bool rises(int one, int other, const Clue&, const Variant&) { return one < other; }
bool never_falls(int one, int other, const Clue&, const Variant&) { return one <= other; }
bool falls(int one, int other, const Clue&, const Variant&) { return one > other; }

// Pairs the cell with each neighbour that shares a side with it and does not carry the same mark.
std::vector<Pair> unmarked_neighbours(const Clue& clue, const Variant& variant) {
  std::vector<Pair> pairs;
  for (const Direction direction : {Direction{-1, 0}, {0, -1}, {0, 1}, {1, 0}}) {
    const auto neighbour = variant.step(clue.cells[0], direction);
    const auto marks_it = [&](const Clue& other) {
      return other.kind == clue.kind && other.cells[0] == neighbour;
    };
    if (neighbour && std::ranges::none_of(variant.clues, marks_it))
      pairs.emplace_back(clue.cells[0], *neighbour);
  }
  return pairs;
}

}  // namespace

constinit const RuleKind kThermometer{
    .key = "thermometer",
    .name = "thermometer",
    .form = Form::kLine,
    .holds = pairs_hold<along_line, rises>,
    .post =
        [](const Clue& clue, Model& model) {
          post_pairs<along_line, rises>(clue, model);
          model.all_different.push_back(clue.cells);  // implied already, but it makes the cells peers
        },
    .fault = unless_short,
};

constinit const RuleKind kSlowThermometer =
    pairwise<along_line, never_falls>("slowthermometer", "slow thermometer", Form::kLine);
constinit const RuleKind kGreaterThan =
    pairwise<along_line, falls>("greaterthan", "greater-than sign", Form::kPair);
constinit const RuleKind kMinimum = pairwise<unmarked_neighbours, rises>("minimum", "minimum", Form::kCell);
constinit const RuleKind kMaximum = pairwise<unmarked_neighbours, falls>("maximum", "maximum", Form::kCell);

}  // namespace sudoku::variants
