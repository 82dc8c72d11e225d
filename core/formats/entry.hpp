#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/fields.hpp"
#include "core/grid/puzzle.hpp"

namespace sudoku::formats {

// Answers to what a text may leave open.
struct ReadOptions {
  std::string alphabet = {};  // of grids beyond 9×9: "1-G", "0-F" or "A-P"; empty to detect it
  int size = 0;               // 4 or 16, for sixteen lines of sixteen characters; 0 to detect it
  PLAIN_FIELDS(alphabet, size)
};

// Another way to read an entry: read again with this field of ReadOptions set to this value.
struct Choice {
  std::string option;
  std::string value;
  std::string label;  // for a button
  bool operator==(const Choice&) const = default;
  PLAIN_FIELDS(option, value, label)
};

// One puzzle of a text, or one place where a puzzle could not be read.
struct Entry {
  std::optional<Puzzle> puzzle;  // also kept when its givens clash
  std::string error;             // empty if all is well
  std::int64_t line = 1;         // of the fault, or else where the puzzle starts
  std::string_view format;       // "line", "grid", "CSV", "ipuz", ...
  std::vector<std::string> notes;
  std::vector<Choice> choices;  // with an error, one must be picked; with a note, one may be
  // A position in mid-solve shows other cells filled than the puzzle's givens: a player's entries are filled,
  // and a cell that is only down to one pencil mark is not. If it is empty, the givens are the filled cells.
  std::vector<Value> filled;
  std::string link;  // if the entry is one of our own links, which also names a moment of a run
  // Set if the puzzle has no variant clues, but its text or drawings name a known variant. Such a puzzle can
  // be shown and converted. Solving it as a classic one would mislead, so whatever answers puzzles reports
  // this as the entry's error.
  std::string refusal;
  std::int64_t number = 0;  // among the entries of its text, from 1; 0 if it came from Reader::take

  // What tells the answers to a collection apart: the id or title that the text gives, or else the number.
  std::string id() const { return puzzle && !puzzle->title.empty() ? puzzle->title : std::to_string(number); }
  bool ok() const { return error.empty(); }
  // "Line 3: " and the error.
  std::string message() const { return "Line " + std::to_string(line) + ": " + error; }
  bool operator==(const Entry&) const = default;
};

}  // namespace sudoku::formats
