#pragma once

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "core/formats/read/rules/review.hpp"

namespace sudoku::formats {

// What a second grid is to the puzzle before it.
enum class Companion { kUnrelated, kSolution, kSavedState, kRegionMap };

Companion relate(const Grid& puzzle, const Puzzle& second);

// Records on the puzzle's entry that its companion was left out, or refuses it for the companion's regions.
void absorb(Entry& entry, Companion companion, const Grid& second);

// Gathers the entries that the readers of all formats find, and checks their givens for clashes. It holds the
// last entry back, because what follows may be that puzzle's solution, map of regions or rule, and not a new
// puzzle.
class Collector {
 public:
  void add(Entry entry, std::int64_t line, std::string_view format);
  // A text's label says that the next grid belongs to the last puzzle, if it fits.
  void expect_companion() { expects_companion_ = true; }
  // Applies the review to the entry that is held back. If there is none, a review that refuses becomes an
  // entry of its own at this line.
  void review_last(const Review& review, std::int64_t line);
  void transpose_last();

  // Whether the entry held back is from this line, and is only a grid: it has no title, note or error.
  bool holds_bare(std::int64_t line) const;
  // A quick `add` for a bare line (see bare_line.hpp), to be used only after `holds_bare` or another such
  // call. The held entry goes to `pass_on`, and is then overwritten with these givens, which saves allocating
  // a new one. If the givens clash or may belong to the last puzzle, it does nothing and returns false.
  bool add_bare(const Grid& givens, std::int64_t line, const std::function<void(Entry&)>& pass_on);

  std::int64_t count() const { return count_; }
  // Stops holding the last entry back, so that `take` returns it.
  void release();
  std::vector<Entry> take() { return std::exchange(ready_, {}); }

 private:
  bool absorbs(Entry& entry);
  bool pairs_with_map(Entry& entry);

  std::vector<Entry> ready_;
  std::optional<Entry> held_;
  std::optional<Grid> last_givens_;
  std::int64_t count_ = 0;
  bool expects_companion_ = false;
  bool holds_lone_map_ = false;  // of cages or regions, which came before its givens
};

}  // namespace sudoku::formats
