// Cells that add up to a given number.
#include "core/variants/rule.hpp"

namespace sudoku::variants {

constinit const RuleKind kKillerCage{
    .key = "killercage",
    .name = "killer cage",
    .form = Form::kCells,
    .holds =
        [](const Clue& clue, const Grid& grid, const Variant&) {
          return all_differ(grid, clue.cells) && (!clue.value || sum_in(grid, clue.cells) == *clue.value);
        },
    .post =
        [](const Clue& clue, Model& model) {
          model.all_different.push_back(clue.cells);
          if (clue.value) model.sums.push_back(Sum{*clue.value}.add(clue.cells));
        },
    .fault =
        [](const Clue& clue, const Variant& variant) {
          const int size = clue.cells.size();
          if (size > variant.side()) return unless_short(clue, variant);
          return unless_within(clue, sum_of(values_from(1, size)),
                               sum_of(values_from(variant.side() - size + 1, variant.side())));
        },
};

constinit const RuleKind kLittleKiller{
    .key = "littlekillersum",
    .name = "little killer",
    .form = Form::kDiagonal,
    .holds = [](const Clue& clue, const Grid& grid,
                const Variant&) { return !clue.value || sum_in(grid, clue.cells) == *clue.value; },
    .post =
        [](const Clue& clue, Model& model) {
          if (clue.value) model.sums.push_back(Sum{*clue.value}.add(clue.cells));
        },
    .fault =
        [](const Clue& clue, const Variant& variant) {
          return unless_within(clue, clue.cells.size(), clue.cells.size() * variant.side());
        },
};

}  // namespace sudoku::variants
