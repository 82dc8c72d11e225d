#include "core/formats/read/plain/remarks.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/plain/row.hpp"

namespace sudoku::formats {

bool is_metadata(std::string_view line) {
  const std::string lower = lower_case(line.substr(0, 200));
  const Words columns = split_words(lower, ",;\t\"");
  const auto names_puzzles = [](std::string_view column) {
    return is_one_of(trim(column), "puzzle puzzles quizzes quiz solution solutions");
  };
  const bool is_setting = is_letter(line[0]) && (has(lower, ": ") || (has(lower, '=') && !has(lower, "://")));
  const bool is_rating = lower.size() <= 5 && has(lower, '.') && parse_number(lower);
  return is_setting || is_rating || std::ranges::any_of(columns, names_puzzles) ||
         lower.starts_with("the solution to") || lower.starts_with("there are ") ||
         has_only(lower, "[]{}();,") || lower == "...";
}

bool is_grade(std::string_view line) {
  return is_one_of(lower_case(trim(line.substr(0, 20), "():")),
                   "simple easy medium moderate intermediate hard difficult expert extreme evil");
}

bool are_rows_of_labels(std::string_view above, std::string_view line) {
  above = trim(above);
  line = trim(line);
  const auto is_label = [](char symbol) { return is_letter(symbol) || is_digit(symbol); };
  return line.size() == above.size() && line.size() >= 6 && std::ranges::all_of(line, is_label) &&
         std::ranges::count_if(above, is_letter) > 3 && std::ranges::all_of(above, is_label);
}

std::string explain_remark(std::string_view line) {
  if (has(line, "://") || line.starts_with("www.")) {
    return join(
        {"The link ", quote(line),
         " does not hold a puzzle itself. Open it, export the puzzle as 81 digits, and paste those."});
  }
  if (has_only(line, "0123456789. "))
    return wrong_cell_count(split_row(line, RowStyle::kSymbols).size()).error;
  return join({quote(line),
               " is not a puzzle. Write 81 cells on a line, or nine rows of nine, with . or 0 for a blank."});
}

bool is_comment(std::string_view line) {
  if (has(line.substr(0, 9), "!,") || has(line.substr(0, 9), "!;"))
    return false;  // "#DIV/0!" in a first cell
  // A link's fragment, such as "#v=1&p=...", is no comment.
  if (line.starts_with('#'))
    return !has(line.substr(0, 20), '=') || has(line.substr(0, 20), ' ') || !has(line, "p=");
  return line.starts_with("//") || line.starts_with('%') || line.starts_with("; ") || line.starts_with("```");
}

bool announces_companion(std::string_view line) {
  const std::string lower = lower_case(trim(line.substr(0, 40), "#%/[]: "));
  return is_one_of(split_fields(lower, " :")[0],
                   "solution solved answer state saved progress current candidate candidates");
}

}  // namespace sudoku::formats
