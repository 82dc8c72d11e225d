#pragma once

#include <string>
#include <string_view>

// The kinds of line that hold no cells. Each function takes a trimmed line.
namespace sudoku::formats {

bool is_comment(std::string_view line);
// "Solution:" or "Candidate grid"
bool announces_companion(std::string_view line);
// A rating, a count, a setting or a table's header: neither a title nor a mistake.
bool is_metadata(std::string_view line);
// "Hard", which may head a list or follow a puzzle.
bool is_grade(std::string_view line);
// Rows of letters that label cages look like words, but for the one above them.
bool are_rows_of_labels(std::string_view above, std::string_view line);
// Why the line is not a puzzle, for when it should have been one.
std::string explain_remark(std::string_view line);

}  // namespace sudoku::formats
