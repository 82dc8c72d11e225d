#include "core/formats/read/collector.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/rules/variants.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

// Whether a full grid that fits these givens should be taken for their solution. Not if they are nearly
// empty, since almost any grid fits, nor if they are nearly full, since both are then likely test cases.
bool invites_a_solution(const Grid& givens) {
  const int blanks = std::ranges::count(givens.values, kBlank);
  return blanks >= givens.shape->side() && givens.shape->cells() - blanks >= givens.shape->side();
}

Regions regions_of_map(const Grid& map) {
  return regions_of_labels(*map.shape, {map.values.begin(), map.values.end()});
}

}  // namespace

Companion relate(const Grid& puzzle, const Puzzle& second) {
  const Grid& other = second.givens;
  if (other.shape != puzzle.shape) return Companion::kUnrelated;
  if (is_region_map(other)) return Companion::kRegionMap;
  if (!extends(other, puzzle) || (other == puzzle && second.candidates.empty())) return Companion::kUnrelated;
  return cost_of(other) == 0 ? Companion::kSolution : Companion::kSavedState;
}

void absorb(Entry& entry, Companion companion, const Grid& second) {
  Review review;
  if (companion == Companion::kRegionMap) review.regions(regions_of_map(second));
  if (companion == Companion::kSolution) review.note(kSolutionNote);
  if (companion == Companion::kSavedState)
    review.note("The saved state that came with the puzzle was left out.");
  review.apply(entry);
}

// Returns whether the entry belongs to the puzzle before it, as its solution, its saved state or its map of
// regions, and so is no entry of its own.
bool Collector::absorbs(Entry& entry) {
  const bool expected = std::exchange(expects_companion_, false);
  if (!entry.puzzle || !last_givens_ || entry.format == "link") return false;
  const Companion companion = relate(*last_givens_, *entry.puzzle);
  if (companion == Companion::kUnrelated) return false;
  const bool is_map = companion == Companion::kRegionMap;
  if (!expected && !is_map) {
    if (entry.format == "JSON" || !invites_a_solution(*last_givens_)) return false;
    if (companion == Companion::kSavedState) {
      entry.notes.emplace_back(
          "This was read as another puzzle, but it may be a saved state of the one before.");
      return false;
    }
  }
  if (held_) absorb(*held_, companion, entry.puzzle->givens);
  if (companion == Companion::kSolution || is_map) last_givens_.reset();
  return held_ || !is_map || regions_of_map(entry.puzzle->givens) == Regions::kBoxes;
}

// A map of cages and the grid of sums or givens beside it are one puzzle, which is refused. So are a map of
// regions and the grid after it. Returns whether this entry is the second of such a pair.
bool Collector::pairs_with_map(Entry& entry) {
  if (std::exchange(holds_lone_map_, false) && entry.format != kCageMap) return true;
  const bool is_cage_map = entry.format == kCageMap;
  if (is_cage_map && held_ && held_->format != kCageMap) {
    held_ = {.error = std::move(entry.error), .line = held_->line, .format = kCageMap};
    return true;
  }
  const bool is_jigsaw_map = entry.puzzle && is_region_map(entry.puzzle->givens) &&
                             regions_of_map(entry.puzzle->givens) != Regions::kBoxes;
  if (is_jigsaw_map) absorb(entry, Companion::kRegionMap, Grid(entry.puzzle->givens));
  holds_lone_map_ = (is_cage_map || is_jigsaw_map) && count_ == 0;
  return false;
}

void Collector::add(Entry entry, std::int64_t line, std::string_view format) {
  entry.line = line;
  if (entry.format.empty()) entry.format = format;
  // A variant that was read with its rules is complete, so no grid beside it is its solution or its map.
  const bool is_variant = states_all_rules(entry);
  if (is_variant) expects_companion_ = holds_lone_map_ = false;
  if (is_variant && entry.puzzle->rules.variant().may_hide_rules()) {
    add_note(entry.notes, join({"An answer heeds these rules: ", list_rules(entry.puzzle->rules.variant()),
                                ". It leaves out any that only the puzzle's text or drawings tell."}));
  }
  if (!is_variant && (absorbs(entry) || pairs_with_map(entry))) return;
  last_givens_.reset();
  if (entry.puzzle) {
    if (auto clash = find_clash(*entry.puzzle)) entry.error = std::move(clash->message);
    if (!is_variant) last_givens_ = entry.puzzle->givens;
  }
  release();
  held_ = std::move(entry);
  ++count_;
}

bool Collector::holds_bare(std::int64_t line) const {
  return held_ && last_givens_ &&
         *held_ == Entry{.puzzle = Puzzle{*last_givens_}, .line = line, .format = "line"};
}

bool Collector::add_bare(const Grid& givens, std::int64_t line, const std::function<void(Entry&)>& pass_on) {
  if (!held_ || extends(givens, *last_givens_) || find_clash(givens)) return false;
  pass_on(*held_);
  // The size is known, which lets the compiler copy without a call.
  for (Grid* grid : {&held_->puzzle->givens, &*last_givens_})
    std::memcpy(grid->values.data(), givens.values.data(), 81);
  held_->line = line;
  ++count_;
  return true;
}

void Collector::review_last(const Review& review, std::int64_t line) {
  if (!held_ && review.refuses()) {
    held_ = {.line = line, .format = "text"};
    ++count_;
  }
  if (held_) review.apply(*held_);
}

void Collector::transpose_last() {
  if (!held_ || !held_->puzzle || states_all_rules(*held_)) return;
  transpose(*held_);
  last_givens_ = held_->puzzle->givens;
  held_->error = find_clash(*last_givens_).value_or(Error{}).message;
}

void Collector::release() {
  if (held_) ready_.push_back(std::move(*held_));
  held_.reset();
}

}  // namespace sudoku::formats
