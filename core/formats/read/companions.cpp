#include "core/formats/read/companions.hpp"

#include <algorithm>
#include <array>

#include "core/formats/read/variants.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

// Whether the grid labels each cell with its region. No label then has more cells than a region has, and
// neighbours mostly hold the same label, which they never do in a puzzle.
bool is_region_map(const Grid& grid) {
  const int side = grid.shape->side();
  std::array<int, kMaxSide + 1> counts{};
  int agreements = 0;
  for (int cell = 0; cell < side * side; ++cell) {
    if (++counts[grid[cell]] > side) return false;
    agreements += cell >= side && grid[cell] == grid[cell - side] ? 1 : 0;
    agreements += cell % side > 0 && grid[cell] == grid[cell - 1] ? 1 : 0;
  }
  return agreements >= side * (side - 1);
}

}  // namespace

bool maps_the_boxes(const Shape& shape, const std::vector<int>& labels) {
  for (int cell = 0; cell < shape.cells(); ++cell) {
    for (int box = 0; box < shape.side(); ++box) {
      const int corner = shape.cells_of(2 * shape.side() + box)[0];
      if ((labels[cell] == labels[corner]) != (shape.box_of(cell) == box)) return false;
    }
  }
  return true;
}

Companion relate(const Grid& puzzle, const Puzzle& second) {
  const Grid& other = second.givens;
  if (other.shape != puzzle.shape) return Companion::kUnrelated;
  if (is_region_map(other)) {
    const std::vector<int> labels(other.values.begin(), other.values.end());
    return maps_the_boxes(*other.shape, labels) ? Companion::kBoxMap : Companion::kJigsawMap;
  }
  for (int cell = 0; cell < puzzle.shape->cells(); ++cell) {
    if (puzzle[cell] != kBlank && puzzle[cell] != other[cell]) return Companion::kUnrelated;
  }
  if (other == puzzle && second.candidates.empty()) return Companion::kUnrelated;
  return cost_of(other) == 0 ? Companion::kSolution : Companion::kSavedState;
}

void absorb(Entry& entry, Companion companion) {
  if (companion == Companion::kJigsawMap) {
    entry.puzzle.reset();
    entry.error = refuse_variant("jigsaw").error;
  }
  if (companion == Companion::kSolution)
    entry.notes.emplace_back("The solution that came with the puzzle was left out.");
  if (companion == Companion::kSavedState)
    entry.notes.emplace_back("The saved state that came with the puzzle was left out.");
}

}  // namespace sudoku::formats
