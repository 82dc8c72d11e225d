#include "core/formats/read/plain/row.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"

namespace sudoku::formats {
namespace {

constexpr std::string_view kBetweenCells = " \t,;|!:/[](){}\"'";

Words split_symbols(std::string_view text, std::string_view border) {
  Words symbols = split_characters(text);
  std::erase_if(symbols,
                [&](std::string_view symbol) { return has(kBetweenCells, symbol[0]) || symbol == border; });
  return symbols;
}

// Spaces are blanks here, so only the walls say where the cells are.
Words split_padded(std::string_view text, std::size_t pitch) {
  Words cells;
  text = trim(text);
  if (!text.starts_with('|') || !text.ends_with('|')) return cells;
  for (std::string_view box : split_words(text, "|")) {
    for (; box.size() >= pitch; box.remove_prefix(pitch)) {
      if (pitch > 1 && box[0] != ' ') return {};
      cells.push_back(box.substr(0, pitch));
    }
    if (!trim(box).empty()) return {};
  }
  return cells;
}

bool starts_with_date(std::string_view line) {
  line = line.substr(0, line.find(' '));
  return line.size() == 10 && line[4] == '-' && line[7] == '-' &&
         parse_count(replace_all(line, "-", "")) > 10000000;
}

// Whether this is a spreadsheet's row with one field, such as "#DIV/0!", that is not a cell. A title that
// stands among empty fields does not count.
bool has_one_bad_field(std::string_view line) {
  Words fields = split_row(line, RowStyle::kFields);
  if (fields.size() < 6) return false;
  std::erase(fields, "");
  return fields.size() > 1 && std::ranges::count_if(fields, looks_like_cell) + 1 == std::ssize(fields);
}

// Judges a row whose cells are not parted, such as "53..7....", by its characters.
bool has_symbols_of_a_row(const Words& words) {
  int count = 0;
  int letters = 0;
  int repeats = 0;
  ValueSet seen = 0;
  bool has_lower = false;
  bool has_upper = false;
  for (const std::string_view word : words) {
    for (const char symbol : word.starts_with('u') && word.size() == 2 ? word.substr(1) : word) {
      count += is_continuation(symbol) ? 0 : 1;
      letters += (symbol & 0xC0) == 0xC0 ? 1 : 0;
      if (!is_letter(symbol) || is_blank_symbol(symbol)) continue;
      const int place = to_upper(symbol) - 'A' + 1;
      ++letters;
      repeats += contains(seen, place) ? 1 : 0;
      seen |= set_of(place);
      (symbol == to_upper(symbol) ? has_upper : has_lower) = true;
    }
  }
  if (count < 4) return false;
  if (4 * letters <= count)
    return count >= 16 || !has_lower || !has_upper;  // digits and blanks, perhaps with a slip
  // Tell a row of letters from a word. Letters that are values have one case and come early in the
  // alphabet, and they repeat only where they are pencil marks or the labels of regions.
  const int highest = std::bit_width(seen);
  const bool may_repeat = count <= 9 || (words.size() >= 12 && highest <= 16);
  return has_lower != has_upper && highest <= count && (highest <= 16 || count >= 24) &&
         (repeats <= 2 || may_repeat);
}

}  // namespace

Words split_row(std::string_view text, RowStyle style) {
  switch (style) {
    case RowStyle::kFields:
      // One semicolon among commas ends the row, as in a matrix.
      if (has(text, ',') && text.find(';') == trim_end(text, " ").size() - 1) text = trim_end(text, " ;");
      return split_fields(text, has(text, ';') ? ";" : has(text, ',') ? "," : "\t");
    case RowStyle::kWords:
      return split_words(text, kBetweenCells);
    case RowStyle::kSymbols:
      return split_symbols(text, "");
    case RowStyle::kWalls:
      return split_words(trim(text), "|:!");
    case RowStyle::kPadded1:
    case RowStyle::kPadded2:
    case RowStyle::kPadded3:
      return split_padded(text, static_cast<int>(style) - static_cast<int>(RowStyle::kWalls));
    default:
      return split_symbols(text, std::string_view("*+-.").substr(
                                     static_cast<int>(style) - static_cast<int>(RowStyle::kStarred), 1));
  }
}

std::string_view without_comment(std::string_view line) {
  for (const std::string_view start : {"  #", " # ", "\t#", " //", " % "})
    line = line.substr(0, line.find(start));
  return line;
}

bool is_rule(std::string_view line) { return has_only(line, "-+=*_.:'`~|!#<>/\\ \t"); }

char filler_of(std::string_view line) {
  // Blanks between borders of stars, as in "* . . . * . . . *".
  if (2 * std::ranges::count(line, '.') > std::ssize(split_symbols(line, ""))) return '.';
  char filler = ' ';
  for (const char symbol : line) {
    if (has("|! \t", symbol) || symbol == filler || (symbol == ':' && filler == ' ')) continue;
    if (filler != ' ' || !is_blank_symbol(symbol)) return 0;
    filler = symbol;
  }
  return filler;
}

bool looks_like_row(std::string_view line) {
  if (line.size() > 1000 || starts_with_date(trim(line)) || (line.size() < 10 && has(line, '=')))
    return false;
  const Words words = split_row(line, RowStyle::kWords);
  const std::size_t cells = std::ranges::count_if(words, looks_like_cell);
  const bool is_table = std::ranges::count_if(line, [](char symbol) { return has(",;\t|", symbol); }) >= 3;
  if ((cells >= 4 || is_table) && 4 * cells >= 3 * words.size()) return true;

  return (is_table && has_one_bad_field(line)) || has_symbols_of_a_row(words);
}

bool is_oversized_row(std::string_view line) {
  if (line.size() < 30 || line.size() > 400) return false;
  if (line.size() >= 50 && !has_any(line.substr(0, 8), " \t,;|")) return false;
  Words cells = split_row(line, RowStyle::kWords);
  if (cells.size() == 1 && line.size() < 50) cells = split_characters(cells[0]);
  int large = 0;
  int blanks = 0;
  for (const std::string_view cell : cells) {
    if (!looks_like_cell(cell)) return false;
    blanks += is_blank_symbol(cell[0]) || cell == "0" ? 1 : 0;
    large += parse_count(cell) > 9 || (is_letter(cell[0]) && cell.size() == 1 && !is_blank_symbol(cell[0]))
                 ? 1
                 : 0;
  }
  return cells.size() >= 30 && cells.size() <= 64 && large > 2 && (blanks > 0 || large > 20);
}

}  // namespace sudoku::formats
