// A clue outside the grid counts the values that are higher than all before them.
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

// A state is the highest value so far, and how many values have been higher than all before them.
Automaton skyline(const Cells& line, int wanted) {
  const int side = line.size();
  const auto state = [&](int top, int seen) { return top * (side + 1) + seen; };
  Automaton automaton{.cells = line, .accepting = state(side, wanted)};
  for (int before = 0; before < side; ++before) {
    std::vector<Automaton::Transition>& transitions = automaton.transitions.emplace_back();
    // The values differ, so the highest of the first few is at least their number.
    for (int top = before; top <= side; ++top) {
      for (int seen = 0; seen <= std::min(before, wanted); ++seen) {
        if (top > before)
          transitions.push_back({state(top, seen), state(top, seen), values_from(1, top - 1)});
        for (int higher = top + 1; higher <= side && seen < wanted; ++higher)
          transitions.push_back({state(top, seen), state(higher, seen + 1), set_of(higher)});
      }
    }
  }
  return automaton;
}

}  // namespace

constinit const RuleKind kSkyscraper{
    .key = "skyscraper",
    .name = "skyscraper",
    .form = Form::kOutside,
    .holds =
        [](const Clue& clue, const Grid& grid, const Variant&) {
          int top = 0;
          int seen = 0;
          for (const Cell cell : clue.cells) {
            if (grid[cell] > top) ++seen;
            top = std::max<int>(top, grid[cell]);
          }
          return seen == clue.value.value_or(seen);
        },
    .post =
        [](const Clue& clue, Model& model) {
          if (clue.value) model.automata.push_back(skyline(clue.cells, *clue.value));
        },
    .fault = [](const Clue& clue, const Variant& variant) { return unless_within(clue, 1, variant.side()); },
};

}  // namespace sudoku::variants
