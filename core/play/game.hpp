#pragma once

#include <optional>

#include "core/grid/puzzle.hpp"
#include "core/play/notes.hpp"
#include "core/play/selection.hpp"
#include "core/techniques/step.hpp"

namespace sudoku::play {

inline constexpr int kProgressVersion = 1;
// Beyond this much text, the oldest moves are forgotten. That is several thousand moves at 9×9.
inline constexpr std::size_t kLongestHistory = 100'000;

// A game as text, which is how the page holds it, stores it and puts it in a link.
struct SavedGame {
  // The version, then the cells that differ from the start (see write_changes). Empty if none does.
  std::string progress;
  // Each is a stack of moves with its top at the end. A move is a full stop and the cells that it would
  // change.
  std::string undo;
  std::string redo;
  bool solved = false;  // follows from the progress
  bool operator==(const SavedGame&) const = default;
  PLAIN_FIELDS(progress, undo, redo, solved)
};

// A player's work on a puzzle. Each function that changes it is one move, unless it changes nothing.
class Game {
 public:
  // The puzzle's own pencil marks are its first centre marks.
  explicit Game(Puzzle puzzle);
  // Goes on from what `saved()` gave.
  Game(Puzzle puzzle, const SavedGame& saved);
  // The same for text from outside, all of which is checked. The error is as in read_changes.
  static Result<Game> open(Puzzle puzzle, const SavedGame& saved);
  SavedGame saved() const;

  const Puzzle& puzzle() const { return puzzle_; }
  const Notes& notes(int cell) const { return sheet_[cell]; }
  Grid grid() const;  // the givens and the entries
  bool is_solved() const;
  // The entries and the centre marks, for a hint. Corner marks are left out: they say where a value may go in
  // a box, and do not list all that a cell may take.
  techniques::Writing writing() const;
  // The player's position as a puzzle whose givens are the filled cells. An empty cell's candidates are the
  // values that the filled cells allow, limited to its centre marks if it has any.
  Puzzle position() const;

  // A digit replaces the cells' entries. With `tidy` it is also removed from their peers' marks, which get it
  // back if the digit is erased or replaced. A mark or a colour is added to the cells, or taken away if they
  // all have it.
  void write(const Cells& cells, Layer layer, int value, bool tidy = true);
  // Clears one layer of the cells: `first` if it shows anything there, or else the first that does of the
  // digit, the centre marks, the corner marks and the colours.
  void erase(const Cells& cells, Layer first);
  // Gives each empty cell its candidates as centre marks. What the player has ruled out stays out.
  void fill_candidates();
  // Makes a step's removals and placements. A cell that loses a candidate is first given its candidates as
  // centre marks, so that the loss can be seen. If the removed value is the cell's entry, the entry is
  // erased.
  void apply(const techniques::Step& step, bool tidy = true);
  void restart();
  // Moves to the state that this text describes, as one move that can be undone.
  std::optional<Error> go_to(std::string_view progress);

  bool can_undo() const { return !undo_.empty(); }
  bool can_redo() const { return !redo_.empty(); }
  void undo() { make_last_move(undo_, redo_); }
  void redo() { make_last_move(redo_, undo_); }
  // Whether this is the game's progress, or undoing or redoing would lead to it.
  bool has_passed(std::string_view progress) const;

 private:
  Sheet start() const;
  Result<Sheet> read_progress(std::string_view progress) const;
  ValueSet allowed(const Grid& filled, int cell) const;
  bool takes(int cell, Layer layer) const;
  void place(Sheet& sheet, int cell, int value, bool tidy) const;
  Sheet with_marks_given_back(Sheet sheet) const;
  void move_to(Sheet sheet);
  bool make_last_move(std::string& from, std::string& to);

  Puzzle puzzle_;
  Sheet sheet_;
  // The history is kept as text, and not parsed, since the interface makes a Game for every frame and seldom
  // needs any of its moves.
  std::string undo_;
  std::string redo_;
};

}  // namespace sudoku::play
