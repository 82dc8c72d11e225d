#include "core/formats/read/collector.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/read/companions.hpp"
#include "core/formats/read/variants.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

// Whether a full grid that fits these givens should be taken for their solution. Not if they are nearly
// empty, since almost any grid fits, nor if they are nearly full, since both are then likely test cases.
bool invites_a_solution(const Grid& givens) {
  const int blanks = std::count(givens.values.begin(), givens.values.end(), kBlank);
  return blanks >= givens.shape->side() && givens.shape->cells() - blanks >= givens.shape->side();
}

}  // namespace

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

std::vector<Entry> Collector::take() { return std::exchange(ready_, {}); }

}  // namespace sudoku::formats
