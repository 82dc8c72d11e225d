#include "core/filter/variant/totals.hpp"

#include <bitset>

#include "core/base/wording.hpp"
#include "core/grid/constraints.hpp"
#include "core/techniques/sentences.hpp"

namespace sudoku::filter {
namespace {

// Longer sums seldom rule anything out, and nobody would see them.
constexpr std::size_t kMostCellsInTotal = 5;
constexpr int kMostLinesInTotal = 4;

using Area = std::bitset<kMaxVariantSide * kMaxVariantSide>;

Area area_of(std::span<const Cell> cells) {
  Area area;
  for (const Cell cell : cells) area[cell] = true;
  return area;
}

class Totals {
 public:
  Totals(const Rules& rules, const std::vector<Check>& all) : layout_(rules.layout()), rules_(rules) {
    Area caged;
    for (const Check& check : all) {
      const Area area = area_of(check.cells);
      if (!check.total || (area & caged).any()) continue;
      caged |= area;
      cages_.emplace_back(area, *check.total);
    }
  }

  void add_units(const std::vector<int>& units) {
    Area area;
    for (const int unit : units) area |= area_of(layout_.cells_of(unit));
    const int total = units.size() * sum_of(layout_.all_values());
    Area inside;
    Area touching;
    int inside_sum = 0;
    int touching_sum = 0;
    for (const auto& [cage, sum] : cages_) {
      if ((cage & area).none()) continue;
      touching |= cage;
      touching_sum += sum;
      if ((cage & ~area).any()) continue;
      inside |= cage;
      inside_sum += sum;
    }
    const std::string opening =
        techniques::say(layout_, "The values of %0 add up to ", {techniques::the_units(units)});
    if (inside.any())
      add(area & ~inside, total - inside_sum,
          join({opening, total, ", and the cages that lie wholly there to ", inside_sum}));
    if ((area & ~touching).none())
      add(touching & ~area, touching_sum - total,
          join({opening, total, ", and the cages that reach there to ", touching_sum}));
  }

  std::vector<Check> checks;

 private:
  void add(const Area& area, int total, const std::string& argument) {
    if (area.none() || area.count() > kMostCellsInTotal) return;
    Cells cells;
    for (int cell = 0; cell < layout_.cells(); ++cell) {
      if (area[cell]) cells.push_back(cell);
    }
    if (std::ranges::count(checks, cells, &Check::cells) > 0) return;
    const bool all_differ = std::ranges::all_of(cells, [&](Cell cell) {
      return (area & area_of(rules_.constraints().peers_of(cell))).count() == cells.size() - 1;
    });
    const std::vector<int> numbers(cells.begin(), cells.end());
    const std::string names = techniques::say(layout_, "%0", {techniques::the_cells(numbers)});
    const auto supports = [all_differ, sum = Sum{total}.add(cells)](const Sets& domains) {
      return all_differ && sum.total > 0 ? supports_of_cage(sum.total, domains) : supports_of(sum, domains);
    };
    checks.push_back(
        {cells, supports, CauseKind::kClue, join({argument, ". That leaves ", total, " for ", names, "."}),
         join({"make ", total, " in ", names}), -1, all_differ ? std::optional(total) : std::nullopt});
  }

  const Shape& layout_;
  const Rules& rules_;
  std::vector<std::pair<Area, int>> cages_;  // no two overlap
};

}  // namespace

std::vector<Check> checks_of_totals(const Rules& rules, const std::vector<Check>& checks) {
  Totals totals(rules, checks);
  const Shape& layout = rules.layout();
  const int side = layout.side();
  const int units = layout.division() == Shape::Division::kRows ? 2 * side : 3 * side;
  for (int unit = 0; unit < units; ++unit) totals.add_units({unit});
  for (int first = 0; first < 2 * side; ++first) {
    std::vector<int> lines{first};
    while (std::ssize(lines) < kMostLinesInTotal && (lines.back() + 1) % side != 0) {
      lines.push_back(lines.back() + 1);
      totals.add_units(lines);
    }
  }
  for (int one = 2 * side; one < units; ++one) {
    for (int other = one + 1; other < units; ++other) totals.add_units({one, other});
  }
  return std::move(totals.checks);
}

}  // namespace sudoku::filter
