#include "core/formats/read/collector.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/formats/read/variants.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

// Whether a full grid that fits these givens should be taken for their solution. Not if they are nearly
// empty, since almost any grid fits, nor if they are nearly full, since both are then likely test cases.
bool invites_a_solution(const Grid& givens) {
  const int blanks = std::ranges::count(givens.values, kBlank);
  return blanks >= givens.shape->side() && givens.shape->cells() - blanks >= givens.shape->side();
}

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

bool Collector::absorbs(Entry& entry) {
  const bool expected = std::exchange(expects_companion_, false);
  if (!entry.puzzle || !last_givens_ || entry.format == "link") return false;
  const Companion companion = relate(*last_givens_, *entry.puzzle);
  if (companion == Companion::kUnrelated) return false;
  const bool is_map = companion == Companion::kBoxMap || companion == Companion::kJigsawMap;
  if (!expected && !is_map) {
    if (entry.format == "JSON" || !invites_a_solution(*last_givens_)) return false;
    if (companion == Companion::kSavedState) {
      entry.notes.emplace_back(
          "This was read as another puzzle, but it may be a saved state of the one before.");
      return false;
    }
  }
  if (held_) absorb(*held_, companion);
  if (companion == Companion::kSolution || is_map) last_givens_.reset();
  return held_ || companion != Companion::kJigsawMap;
}

void Collector::add(Entry entry, std::int64_t line, std::string_view format) {
  entry.line = line;
  if (entry.format.empty()) entry.format = format;
  if (absorbs(entry)) return;
  if (entry.puzzle) {
    if (auto clash = find_clash(entry.puzzle->givens)) entry.error = std::move(clash->message);
    last_givens_ = entry.puzzle->givens;
  } else {
    last_givens_.reset();
  }
  release();
  held_ = std::move(entry);
  ++count_;
}

void Collector::note_on_last(std::string note) {
  constexpr std::size_t kMostNotes = 8;
  if (held_ && held_->notes.size() < kMostNotes) held_->notes.push_back(std::move(note));
}

void Collector::refuse_last(std::string_view variant) {
  if (!held_) return;
  held_->puzzle.reset();
  held_->error = refuse_variant(variant).error;
}

void Collector::release() {
  if (held_) ready_.push_back(std::move(*held_));
  held_.reset();
}

}  // namespace sudoku::formats
