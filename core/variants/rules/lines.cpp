// Lines that limit how close their values are.
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

// A line may cross itself or close, and a cell still counts once.
Cells distinct_cells(Cells line) {
  std::ranges::sort(line);
  line.erase(std::unique(line.begin(), line.end()), line.end());
  return line;
}

bool are_far_apart(int one, int other, const Clue& clue, const Variant& variant) {
  return std::abs(one - other) >= clue.value.value_or((variant.side() + 1) / 2);
}

// The low, middle and high values. The outer two bands are equally wide.
std::array<ValueSet, 3> entropic_bands(int side) {
  const int outer = (side + 1) / 3;
  return {values_from(1, outer), values_from(outer + 1, side - outer), values_from(side - outer + 1, side)};
}

}  // namespace

constinit const RuleKind kWhispers = pairwise<along_line, are_far_apart>(
    "whispers", "whispers line", Form::kLine,
    [](const Clue& clue, const Variant& variant) { return unless_within(clue, 0, variant.side() - 1); });

constinit const RuleKind kRenban{
    .key = "renban",
    .name = "renban line",
    .form = Form::kLine,
    .holds =
        [](const Clue& clue, const Grid& grid, const Variant&) {
          const ValueSet values = values_in(grid, clue.cells);
          return all_differ(grid, distinct_cells(clue.cells)) &&
                 values == values_from(lowest(values), highest(values));
        },
    .post =
        [](const Clue& clue, Model& model) {
          Table table{.cells = distinct_cells(clue.cells), .is_permutation = true};
          const int length = table.cells.size();
          for (int low = 1; low + length - 1 <= model.side(); ++low)
            table.rows.emplace_back(length, values_from(low, low + length - 1));
          model.all_different.push_back(table.cells);
          model.tables.push_back(std::move(table));
        },
    .fault =
        [](const Clue& clue, const Variant& variant) {
          return unless_short({clue.kind, distinct_cells(clue.cells)}, variant);
        },
};

constinit const RuleKind kBetweenLine{
    .key = "betweenline",
    .name = "between line",
    .form = Form::kLine,
    .holds =
        [](const Clue& clue, const Grid& grid, const Variant&) {
          const int first = grid[clue.cells.front()];
          const int last = grid[clue.cells.back()];
          return std::ranges::all_of(inner_cells(clue.cells), [&](Cell cell) {
            return grid[cell] > std::min(first, last) && grid[cell] < std::max(first, last);
          });
        },
    .post =
        [](const Clue& clue, Model& model) {
          if (clue.cells.size() == 2) return;
          Table table{clue.cells};
          for (int low = 1; low <= model.side(); ++low) {
            for (int high = low + 2; high <= model.side(); ++high) {
              std::vector<ValueSet> row(clue.cells.size(), values_from(low + 1, high - 1));
              row.front() = set_of(low);
              row.back() = set_of(high);
              table.rows.push_back(row);
              table.rows.emplace_back(row.rbegin(), row.rend());
            }
          }
          model.tables.push_back(std::move(table));
        },
};

constinit const RuleKind kEntropicLine{
    .key = "entropicline",
    .name = "entropic line",
    .form = Form::kLine,
    .holds =
        [](const Clue& clue, const Grid& grid, const Variant& variant) {
          for (std::size_t at = 0; at + 3 <= clue.cells.size(); ++at) {
            const ValueSet three = values_in(grid, std::span(clue.cells).subspan(at, 3));
            for (const ValueSet band : entropic_bands(variant.side())) {
              if ((three & band) == 0) return false;
            }
          }
          return true;
        },
    .post =
        [](const Clue& clue, Model& model) {
          if (clue.cells.size() < 3) return;
          // The bands of the first three cells repeat all along the line.
          Table table{clue.cells};
          std::array<ValueSet, 3> bands = entropic_bands(model.side());
          do {
            std::vector<ValueSet>& row = table.rows.emplace_back();
            for (std::size_t at = 0; at < clue.cells.size(); ++at) row.push_back(bands[at % 3]);
          } while (std::ranges::next_permutation(bands).found);
          model.tables.push_back(std::move(table));
        },
};

}  // namespace sudoku::variants
