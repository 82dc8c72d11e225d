#include "core/techniques/patterns/almost_locked_sets.hpp"

#include "core/techniques/patterns/selections.hpp"

namespace sudoku::techniques {
namespace {

// This bounds the time and memory that a large grid takes. A 9×9 puzzle has a few hundred.
constexpr std::size_t kMostSets = 2000;

// Cells that share both a line and a box are listed under the first such unit only.
bool lies_in_earlier_unit(const Shape& shape, int unit, Places places) {
  for (const int earlier : shape.units_of(first_cell(shape, unit, places))) {
    if (earlier < unit && (places & ~overlap(shape, unit, earlier)) == 0) return true;
  }
  return false;
}

}  // namespace

std::vector<AlmostLockedSet> list_almost_locked_sets(const Survey& position) {
  const Shape& shape = position.shape();
  std::vector<AlmostLockedSet> sets;
  for (int size = 1; size <= largest_set(shape); ++size) {
    for (int unit = 0; unit < shape.units(); ++unit) {
      for (const auto [places, values] : select(cell_options(position, unit), size, size + 1)) {
        if (size_of(values) != size + 1 || lies_in_earlier_unit(shape, unit, places)) continue;
        if (sets.size() == kMostSets) return sets;
        AlmostLockedSet& set = sets.emplace_back(AlmostLockedSet{unit, places, values, 0, {}});
        set.groups.reserve(size + 1);
        for (const int value : values_in(values)) {
          set.groups.emplace_back(position, unit, places & position.places(unit, value), value);
          if (set.groups.back().ruled_out != CellSet{}) set.eliminating |= set_of(value);
        }
      }
    }
  }
  return sets;
}

}  // namespace sudoku::techniques
