#include "core/formats/read/plain/aside.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/plain/row.hpp"

namespace sudoku::formats {
namespace {

// Tells a word from a group of cells. A word has no digits, and has a letter after G, which is no value in a
// grid of up to 16×16.
bool is_prose_word(std::string_view word) {
  word = trim(word, "[]()<>\"'.,:;!?*-");
  const auto is_late = [](char symbol) { return to_upper(symbol) > 'G' && !is_blank_symbol(symbol); };
  const auto is_part = [](char symbol) {
    return is_letter(symbol) || has("-'", symbol) || (symbol & 0x80) != 0;
  };
  return word.size() >= 2 && std::ranges::all_of(word, is_part) && std::ranges::any_of(word, is_late) &&
         !looks_like_cell(word);
}

bool is_whole_row(std::string_view text) {
  return Shape::of_side(split_row(text, RowStyle::kWords).size()) != nullptr ||
         Shape::of_side(split_row(text, RowStyle::kSymbols).size()) != nullptr;
}

// For prose that stands to the left of a row. A gap of two spaces or more must part them.
RowAndAside split_aside_before(std::string_view line) {
  const std::size_t gap =
      line.find("  ", std::ranges::find_if(line.rbegin(), line.rend(), is_letter).base() - line.begin());
  const std::string_view cells = gap == line.npos ? "" : line.substr(gap);
  const bool is_row = !has(line.substr(0, gap), ':') && has_any(cells, ".0_|") &&
                      split_row(cells, RowStyle::kWords).size() > 2 && is_whole_row(cells);
  return is_row ? RowAndAside{cells, line.substr(0, gap)} : RowAndAside{line};
}

// The row in a line of code such as `puzzle = "53..7...." +`, or else the whole line.
std::string_view quoted_row(std::string_view line) {
  const Words parts = split_words(line, "\"");
  const auto is_row = [](std::string_view part) { return part.size() >= 4 && looks_like_row(part); };
  if (!has_any(line, "=+\\") || std::ranges::count_if(parts, is_row) != 1) return line;
  const std::string_view row = *std::ranges::find_if(parts, is_row);
  return row.data() > line.data() && row.data()[-1] == '"' ? row.substr(0, row.find('\\')) : line;
}

}  // namespace

RowAndAside split_aside(std::string_view line) {
  const std::string_view row = without_comment(line);
  if (row.size() < line.size()) return {row, line.substr(row.size())};
  if (line.size() > 400) return {line};
  if (has(line, '"')) line = quoted_row(line);
  if (std::ranges::count_if(line, is_letter) < 2) return {line};
  const Words words = split_words(line, " \t");
  const auto first = std::ranges::find_if(words, is_prose_word);
  if (first == words.end()) return {line};
  if (first - words.begin() < 3 && is_letter(words[0][0])) return split_aside_before(line);
  if (first == words.begin()) return {line};
  const std::size_t start = first->data() - line.data();
  // The prose may start with a number or a short word, which look like cells. A wide gap then shows where the
  // row ends.
  std::string_view cells = trim_end(line.substr(0, start), " \t<-");
  if (!is_whole_row(cells)) cells = trim_end(line.substr(0, start), " \t");
  if (const std::size_t gap = cells.rfind("  ");
      !is_whole_row(cells) && gap != cells.npos && is_whole_row(cells.substr(0, gap)))
    cells = cells.substr(0, gap);
  const bool is_mostly_prose = 2 * std::count_if(first, words.end(), is_prose_word) >= words.end() - first;
  const bool is_border = is_rule(cells) && std::ranges::count(cells, '+') >= 2;
  // Two kinds of line must not be split: a title that starts with a number, and a row of a 25×25 grid whose
  // groups of letters look like words.
  const std::size_t symbols = split_row(cells, RowStyle::kSymbols).size();
  const bool is_plainly_a_row =
      first - words.begin() >= 4 || symbols == 9 || std::ranges::count(cells, '.') > 2;
  const bool is_large_row =
      looks_like_row(line) && split_row(line, RowStyle::kSymbols).size() >= kMaxSide &&
      std::ranges::count_if(cells, is_letter) + (first->size() == words[0].size() ? 1 : 0) > 0 &&
      symbols != 16 && !has(line.substr(cells.size(), 3), "  ");
  if (!is_border && (!is_mostly_prose || !is_plainly_a_row || is_large_row ||
                     !(looks_like_row(cells) || is_rule(cells)) || has_only(cells, "-=*#~ ")))
    return {line};
  return {cells, line.substr(cells.size())};
}

}  // namespace sudoku::formats
