#pragma once

#include <string>
#include <string_view>

namespace sudoku::formats {

// What the lines of words between puzzles are. Each takes a trimmed line.

bool is_comment(std::string_view line);
// A rating, a count, a setting or a table's header: neither a title nor a mistake.
bool is_metadata(std::string_view line);
// "Hard", which may head a list or follow a puzzle.
bool is_grade(std::string_view line);
// "Solution:" or "Candidate grid".
bool announces_companion(std::string_view line);
// Why the line is not a puzzle, for when it should have been one.
std::string explain_remark(std::string_view line);

}  // namespace sudoku::formats
