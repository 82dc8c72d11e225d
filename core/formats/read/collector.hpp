#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "core/formats/entry.hpp"

namespace sudoku::formats {

// What a second grid is to the puzzle before it.
enum class Companion { kUnrelated, kSolution, kSavedState, kBoxMap, kJigsawMap };

Companion relate(const Grid& puzzle, const Puzzle& second);

// Records on the puzzle's entry that its companion was left out, or refuses it as a jigsaw.
void absorb(Entry& entry, Companion companion);

// Whether cells hold the same label exactly when they share a box.
bool maps_the_boxes(const Shape& shape, const std::vector<int>& labels);

// Where every form's entries arrive. It finds clashes, and holds the last entry back so that a solution
// or a map of regions after it can be told from the next puzzle.
class Collector {
 public:
  void add(Entry entry, std::int64_t line, std::string_view format);
  // A text's label says that the next grid belongs to the last puzzle, if it fits.
  void expect_companion() { expects_companion_ = true; }
  void note_on_last(std::string note);
  void refuse_last(std::string_view variant);

  std::int64_t count() const { return count_; }
  void release();
  std::vector<Entry> take() { return std::exchange(ready_, {}); }

 private:
  bool absorbs(Entry& entry);

  std::vector<Entry> ready_;
  std::optional<Entry> held_;
  std::optional<Grid> last_givens_;
  std::int64_t count_ = 0;
  bool expects_companion_ = false;
};

}  // namespace sudoku::formats
