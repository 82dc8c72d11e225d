// The four cells around a point hold the listed values, each as often as it is listed.
#include "core/variants/rule.hpp"

namespace sudoku::variants {

constinit const RuleKind kQuadruple{
    .key = "quadruple",
    .name = "quadruple",
    .form = Form::kCorner,
    .holds =
        [](const Clue& clue, const Grid& grid, const Variant&) {
          return std::ranges::all_of(clue.values, [&](Value value) {
            return std::ranges::count_if(clue.cells, [&](Cell cell) { return grid[cell] == value; }) >=
                   std::ranges::count(clue.values, value);
          });
        },
    .post =
        [](const Clue& clue, Model& model) {
          std::vector<ValueSet> row(clue.cells.size(), model.all_values());
          std::ranges::transform(clue.values, row.begin(), set_of);
          std::ranges::sort(row);
          Table table{clue.cells};
          do {
            table.rows.push_back(row);
          } while (std::ranges::next_permutation(row).found);
          model.tables.push_back(std::move(table));
        },
};

}  // namespace sudoku::variants
