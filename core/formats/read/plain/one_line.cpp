#include "core/formats/read/plain/one_line.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/collector.hpp"
#include "core/formats/read/plain/row.hpp"

namespace sudoku::formats {
namespace {

constexpr std::string_view kFieldSeparators = " \t,;:|\"'`=()[]#/";
constexpr std::size_t kSukakuLength = 729;
constexpr std::size_t kLongestRow = 27;  // a band of a 9×9 grid
constexpr std::size_t kLongestLine = 1 << 15;

bool is_line_form(std::string_view field) {
  const Shape* shape = Shape::of_cells(field.size() == kSukakuLength ? 81 : field.size());
  if (shape == nullptr || has_only(field, "-+*_")) return false;
  const int side = shape->side();
  return std::ranges::all_of(field, [&](char symbol) {
    return is_digit(symbol) ? symbol - '0' <= side
                            : is_blank_symbol(symbol) || (side > 9 && is_letter(symbol));
  });
}

// Whether a spreadsheet has turned a puzzle into a number such as "4.3E+80".
bool is_rounded(std::string_view field) {
  return field.size() >= 5 && is_digit(field[0]) && has_any(field, "eE") && has(field, '+') &&
         parse_number(field).value_or(0) >= 1e30;
}

// Whether the field was probably meant as a puzzle, though it is not a valid one.
bool is_damaged(std::string_view field) {
  if (field.size() <= kLongestRow || (is_rule(field) && !has_only(field, "."))) return is_rounded(field);
  const std::size_t plausible = std::ranges::count_if(field, [&](char symbol) {
    return is_digit(symbol) || is_blank_symbol(symbol) || (field.size() > 100 && is_letter(symbol));
  });
  return 4 * plausible >= 3 * field.size();
}

// Nine characters a cell: each value in its own place, or a blank.
Entry read_sukaku(std::string_view field) {
  const Shape& shape = *Shape::of_side(9);
  std::vector<ValueSet> marks(shape.cells());
  for (std::size_t at = 0; at < kSukakuLength; ++at) {
    const int value = at % 9 + 1;
    if (field[at] == symbol_of(value)) {
      marks[at / 9] |= set_of(value);
    } else if (field[at] != '0' && !is_blank_symbol(field[at])) {
      return entry_of_error({"Character ", at + 1, " of this Sukaku is ", quote(field.substr(at, 1)),
                             ", but must be ", value, " or a blank."});
    }
  }
  return in_format(entry_of_marks(shape, std::move(marks)), "Sukaku");
}

Entry read_field(std::string_view field, const ReadOptions& options) {
  constexpr std::string_view kAdvice = " Import the column as text, or use the original file.";
  if (is_rounded(field)) {
    return entry_of_error({quote(field),
                           " is a puzzle that a spreadsheet turned into a number, and its digits are lost.",
                           kAdvice});
  }
  Entry entry = field.size() == kSukakuLength ? read_sukaku(field) : read_characters(field, options);
  const bool is_number = field[0] != '0' && has_only(field, "0123456789");
  if (is_number && !entry.ok() && field.size() < 81) {
    entry.error += join({" A spreadsheet may have stripped its leading zeros.", kAdvice});
  } else if (is_number && field.size() == 81 && has_only(field.substr(17), "0") &&
             !has_only(field.substr(9), "0")) {
    entry.notes.emplace_back(
        "Only zeros follow the first digits. A spreadsheet may have rounded the puzzle as a number.");
  }
  return entry;
}

bool is_full(const Entry& entry) {
  return entry.puzzle && std::ranges::count(entry.puzzle->givens.values, kBlank) == 0;
}

// Folds a solution, a saved state or a map of regions into its puzzle, whichever of the two comes first.
void add_to_line(std::vector<Entry>& entries, Entry next) {
  if (!entries.empty() && entries.back().puzzle && next.puzzle) {
    Entry& last = entries.back();
    if (const Companion found = relate(last.puzzle->givens, *next.puzzle); found != Companion::kUnrelated)
      return absorb(last, found, next.puzzle->givens);
    if (const Companion found = relate(next.puzzle->givens, *last.puzzle); found != Companion::kUnrelated) {
      std::swap(last, next);
      return absorb(last, found, next.puzzle->givens);
    }
  }
  if (!entries.empty() && is_full(entries.back()) && !is_full(next)) std::swap(entries.back(), next);
  if (entries.empty() || !is_full(next)) {
    entries.push_back(std::move(next));
  } else if (entries.back().ok()) {
    entries.back().notes.emplace_back(
        "The full grid that came with the puzzle is not its solution, and was left out.");
  }
}

void give_title(std::vector<Entry>& entries, const std::string& title) {
  if (title.empty()) return;
  Review review;
  review.words(title);
  for (Entry& entry : entries) {
    review.apply(entry);
    if (entry.puzzle) entry.puzzle->title = printable(title, 200);
  }
}

// Reads each field that is as long as `model`, and makes a title of the rest of the line. If that finds only
// a full grid, then it is the solution and a damaged field was the puzzle, so that field's error is given.
std::vector<Entry> read_fields_like(std::string_view model, std::string_view line, const Words& fields,
                                    const ReadOptions& options) {
  std::vector<Entry> entries;
  std::string title;
  std::string_view damaged;
  const auto add_to_title = [&](std::string_view words) {
    if (!has_only(words, kFieldSeparators))
      title.append(title.empty() ? "" : " ").append(trim(words, " \t,;:|\"#="));
  };
  for (const std::string_view field : fields) {
    if (field.size() == model.size()) {
      Entry entry = read_field(field, options);
      if (entry.ok() || is_line_form(field) || is_damaged(field)) add_to_line(entries, std::move(entry));
    } else if (is_damaged(field)) {
      damaged = field;
    } else {
      continue;
    }
    const std::size_t start = field.data() - line.data();
    add_to_title(line.substr(0, start));
    line.remove_prefix(start + field.size());
  }
  add_to_title(line);
  if (!damaged.empty() && entries.size() == 1 && is_full(entries[0]))
    entries[0] = read_field(damaged, options);
  give_title(entries, title);
  return entries;
}

// Cells with separators between them, perhaps after a name or before a solution.
std::vector<Entry> read_parted_cells(Words cells, const ReadOptions& options) {
  std::vector<Entry> entries;
  std::string title;
  const std::size_t plausible = std::ranges::count_if(
      cells, [](std::string_view cell) { return looks_like_cell(cell) || has_only(cell, "0123456789."); });
  const auto is_filled = [](std::string_view cell) { return !trim(cell).empty(); };
  if (cells.size() <= kLongestRow + 3 || 10 * plausible < 9 * cells.size()) return entries;
  // A row of a spreadsheet may end in any number of empty cells.
  if (cells.size() != 81 && std::none_of(cells.begin() + kLongestRow, cells.end(), is_filled)) return entries;
  if (Shape::of_cells(cells.size()) == nullptr && !looks_like_cell(cells[0])) {
    title = trim(cells[0], " \"");
    cells.erase(cells.begin());
  }
  const bool ends_in_comma =
      !is_filled(cells.back()) && std::all_of(cells.begin(), cells.end() - 1, is_filled);
  if (Shape::of_cells(cells.size() - 1) != nullptr && (ends_in_comma || !looks_like_cell(cells.back())))
    cells.pop_back();
  const bool has_solution = cells.size() == 2 * std::size_t{81};
  const auto end = has_solution ? cells.begin() + 81 : cells.end();
  add_to_line(entries, read_cells({cells.begin(), end}, options));
  if (has_solution) add_to_line(entries, read_cells({end, cells.end()}, options));
  give_title(entries, title);
  return entries;
}

// Joins a puzzle that is written in groups, such as a row at a time. The groups must have one length, or
// else 80 cells and a one-digit rating would pass for 81 cells.
std::string join_even_groups(const Words& fields) {
  std::string joined;
  for (const std::string_view field : fields) {
    if (field.size() != fields[0].size() || fields.size() < 3) return {};
    joined += field;
  }
  return joined.size() > kLongestRow && is_line_form(joined) ? joined : "";
}

// A line with exactly a grid's number of characters is a puzzle with a wrong character in it, even if that
// character is a separator or takes several bytes.
bool has_the_length_of_a_puzzle(std::string_view line, const Words& fields) {
  if (line.size() < 81 || fields.size() > 2 || has_any(line, " \t,;\"") || is_rule(line)) return false;
  return Shape::of_cells(split_characters(line).size()) != nullptr;
}

}  // namespace

std::vector<Entry> read_one_line(std::string_view line, const ReadOptions& options) {
  const std::string_view trimmed = trim(line);
  if (trimmed.size() > kLongestLine) {
    return {entry_of_error({"This line has ", trimmed.size(),
                            " characters, far more than a puzzle. Put each puzzle on its own line."})};
  }
  const Words fields = split_words(trimmed, kFieldSeparators);
  std::string_view longest;
  for (const std::string_view field : fields) {
    if (field.size() > longest.size() && is_line_form(field)) longest = field;
  }
  if (longest.size() > kLongestRow) return read_fields_like(longest, trimmed, fields, options);

  if (has_the_length_of_a_puzzle(trimmed, fields)) return {read_characters(trimmed, options)};
  if (const auto damaged = std::ranges::find_if(fields, is_damaged); damaged != fields.end()) {
    const bool is_parted =
        fields.size() == 2 && trimmed.size() - 81 <= 1 && std::min(fields[0].size(), fields[1].size()) > 8;
    if (!is_parted) return {read_field(*damaged, options)};
    return {entry_of_error(
        {"A stray ", quote(trimmed.substr(fields[0].size(), 1)), " follows cell ", fields[0].size(), "."})};
  }
  if (trimmed.size() > kLongestRow && !is_rule(trimmed)) {
    if (const std::string joined = join_even_groups(fields); !joined.empty() && fields[0].size() > 2) {
      return {read_characters(joined, options)};
    }
    const RowStyle style = has_any(line, ",;\t") ? RowStyle::kFields : RowStyle::kWords;
    if (auto entries = read_parted_cells(split_row(line, style), options); !entries.empty()) return entries;
  }
  // Only a 4×4 puzzle is still possible. Without a title beside it, it could as well be a row of a 16×16
  // grid.
  if (longest.empty() || split_words(without_comment(trimmed), kFieldSeparators).size() <= 1) return {};
  return read_fields_like(longest, trimmed, fields, options);
}

}  // namespace sudoku::formats
