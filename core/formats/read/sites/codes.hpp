#pragma once

#include <optional>
#include <string_view>

#include "core/base/text.hpp"
#include "core/formats/entry.hpp"

namespace sudoku::formats {

inline constexpr std::string_view kBase36 = "0123456789abcdefghijklmnopqrstuvwxyz";

// The error for a code that is of a known kind, but cannot be decoded.
Entry damaged_code();

// The codes in which other programs name a puzzle, alone or inside a link. Each gives none if the text is
// not its kind of code.

std::optional<Entry> read_solo_id(std::string_view code);        // 3x3:4a5c1...
std::optional<Entry> read_puzzlink_code(std::string_view code);  // sudoku/9/9/k3k58...
std::optional<Entry> read_sudokupad_id(std::string_view code);   // fpuzzles..., scl..., scf..., classic...
std::optional<Entry> read_coach_code(std::string_view code);     // SCv7_32_...

// The short form of Sudoku Exchange and SudokuPad: each character is a digit and up to five blanks after it.
std::string expand_digit_runs(std::string_view& code);

// A grid of Solo: numbers, with "a" to "z" for 1 to 26 blanks and "_" between two numbers.
Words split_solo_cells(std::string_view description);

}  // namespace sudoku::formats
