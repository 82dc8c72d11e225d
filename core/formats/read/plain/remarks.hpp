#pragma once

#include <string>
#include <string_view>

// The kinds of line that hold no cells. Each function takes a trimmed line.
namespace sudoku::formats {

bool is_comment(std::string_view line);
// Whether the line says that the next grid belongs to the last puzzle, as "Solution:" or "Candidate grid" do.
bool announces_companion(std::string_view line);
// A rating, a count, a setting or a table's header: neither a title nor a mistake.
bool is_metadata(std::string_view line);
// "Hard", which may head a list or follow a puzzle.
bool is_grade(std::string_view line);
// A row of letters that label cages looks like a word. It counts as a row if the line above is as long, and
// is made of such labels too.
bool are_rows_of_labels(std::string_view above, std::string_view line);
// Why the line is not a puzzle, for when it should have been one.
std::string explain_remark(std::string_view line);

}  // namespace sudoku::formats
