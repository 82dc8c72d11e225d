// An arrow's cells add up to the number in its circle, which has a digit in each of its cells.
#include "core/variants/rule.hpp"

namespace sudoku::variants {

constinit const RuleKind kArrow{
    .key = "arrow",
    .name = "arrow",
    .form = Form::kArrow,
    .holds =
        [](const Clue& clue, const Grid& grid, const Variant&) {
          int number = 0;
          for (const Cell cell : clue.partners) number = 10 * number + grid[cell];
          return sum_in(grid, std::span(clue.cells).subspan(1)) == number;
        },
    .post =
        [](const Clue& clue, Model& model) {
          Sum sum = Sum{}.add({clue.cells.begin() + 1, clue.cells.end()});
          for (int at = clue.partners.size() - 1, place = 1; at >= 0; --at, place *= 10)
            sum.add({clue.partners[at]}, -place);
          model.sums.push_back(std::move(sum));
        },
    .fault = [](const Clue& clue, const Variant& variant) -> std::string {
      if (clue.partners.size() > 3) return "has more than three cells in its circle";
      if (clue.partners.size() > 1 && variant.side() > 9)
        return "has several cells in its circle, which make a number only where each value is one digit";
      return "";
    },
};

}  // namespace sudoku::variants
