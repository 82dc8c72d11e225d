// Clues outside the grid that give the sum of a part of their row or column.
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

// Every set of these values that has this sum.
std::vector<ValueSet> subsets_with_sum(ValueSet values, int sum) {
  if (sum == 0) return {0};
  if (sum < 0 || sum > sum_of(values)) return {};
  const int top = highest(values);
  std::vector<ValueSet> subsets = subsets_with_sum(values & ~set_of(top), sum);
  for (const ValueSet rest : subsets_with_sum(values & ~set_of(top), sum - top))
    subsets.push_back(rest | set_of(top));
  return subsets;
}

// A sandwich clue is the sum of the values that stand between the 1 and the highest value, its two crusts.
std::vector<ValueSet> sandwich_fillings(const Clue& clue, int side) {
  return subsets_with_sum(values_from(2, side - 1), *clue.value);
}

// An X-sum clue is the sum of the first X cells, where X is the first cell's value. So a set of values that
// makes the sum must contain its own size.
std::vector<ValueSet> x_sum_sets(const Clue& clue, int side) {
  std::vector<ValueSet> sets = subsets_with_sum(values_from(1, side), *clue.value);
  std::erase_if(sets, [](ValueSet set) { return set == 0 || !contains(set, size_of(set)); });
  return sets;
}

template <std::vector<ValueSet> (*kSets)(const Clue&, int side)>
std::string unless_reachable(const Clue& clue, const Variant& variant) {
  if (!clue.value || !kSets(clue, variant.side()).empty()) return "";
  return join(
      {"has the value ", *clue.value, ", which no order of the values from 1 to ", variant.side(), " gives"});
}

}  // namespace

constinit const RuleKind kSandwich{
    .key = "sandwichsum",
    .name = "sandwich",
    .form = Form::kOutside,
    .holds =
        [](const Clue& clue, const Grid& grid, const Variant& variant) {
          int crusts = 0;
          int sum = 0;
          for (const Cell cell : clue.cells) {
            const bool is_crust = grid[cell] == 1 || grid[cell] == variant.side();
            if (is_crust) ++crusts;
            if (!is_crust && crusts == 1) sum += grid[cell];
          }
          return sum == clue.value.value_or(sum);
        },
    .post =
        [](const Clue& clue, Model& model) {
          if (!clue.value) return;
          const ValueSet crusts = set_of(1) | set_of(model.side());
          Table table{.cells = clue.cells, .is_permutation = true};
          for (const ValueSet filling : sandwich_fillings(clue, model.side())) {
            for (int first = 0, last = size_of(filling) + 1; last < model.side(); ++first, ++last) {
              std::vector<ValueSet>& row =
                  table.rows.emplace_back(model.side(), model.all_values() & ~crusts & ~filling);
              std::fill(row.begin() + first, row.begin() + last, filling);
              row[first] = row[last] = crusts;
            }
          }
          model.tables.push_back(std::move(table));
        },
    .fault = unless_reachable<sandwich_fillings>,
};

constinit const RuleKind kXSum{
    .key = "xsum",
    .name = "X-sum",
    .form = Form::kOutside,
    .holds =
        [](const Clue& clue, const Grid& grid, const Variant&) {
          return !clue.value || sum_in(grid, std::span(clue.cells).first(grid[clue.cells[0]])) == *clue.value;
        },
    .post =
        [](const Clue& clue, Model& model) {
          if (!clue.value) return;
          Table table{.cells = clue.cells, .is_permutation = true};
          for (const ValueSet summed : x_sum_sets(clue, model.side())) {
            const int count = size_of(summed);
            std::vector<ValueSet>& row = table.rows.emplace_back(model.side(), model.all_values() & ~summed);
            std::fill_n(row.begin(), count, summed & ~set_of(count));
            row[0] = set_of(count);
          }
          model.tables.push_back(std::move(table));
        },
    .fault = unless_reachable<x_sum_sets>,
};

}  // namespace sudoku::variants
