#include "core/formats/read/plain/cell_lines.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

constexpr std::string_view kAroundNames = " \t,;:=|\"'()[]{}%#/.";
constexpr std::size_t kMostWaitingLines = 3000;

// The places of the words that name the row, the column and the value. None unless all three are there.
std::optional<std::array<std::size_t, 3>> find_order(const Words& names) {
  std::array<std::size_t, 3> order{};
  std::size_t role = 0;
  for (const std::string_view list : {kRowNames, kColumnNames, kValueNames}) {
    const auto is_it = [&](std::string_view name) { return is_listed(plain_key(name), list); };
    order[role] = std::ranges::find_if(names, is_it) - names.begin();
    if (order[role++] == names.size()) return std::nullopt;
  }
  return order;
}

Words split_cell_record(std::string_view line) {
  const std::size_t at = line.find_first_of(",;\t|");
  return at == line.npos ? split_words(line, " ") : split_fields(trim(line, "| "), line.substr(at, 1));
}

// Whether the text around a line's numbers groups them into triples. This also rules out a grid's row with
// three givens, since its blanks would stand in the gaps.
bool parts_triples(const Words& gaps, std::string_view line) {
  const bool is_code = has_any(line, "([{=:") || starts_with_cell_name(gaps);
  const auto count = [](std::string_view text, std::string_view symbols) {
    return std::ranges::count_if(text, [&](char symbol) { return has(symbols, symbol); });
  };
  if (!is_code) {
    const auto is_one_separator = [&](std::string_view gap) {
      return has_only(gap, " \t,;\"") && count(gap, "\t,;") <= 1;
    };
    return gaps.size() == 4 && has_only(gaps[0], gaps[1] == " " ? " \t" : " \"") &&
           is_one_separator(gaps[1]) && is_one_separator(gaps[2]) &&
           has_only(gaps[3], has(gaps[1], ';') ? " \"" : " \";");
  }
  const std::string_view lead = trim(gaps[0], "- \t");
  if (count(line, "([{") != count(line, ")]}") || has_any(line, "|*+") ||
      !has_only(gaps.back(), " \t,;.)]}") || (has(lead, ' ') && !has_any(lead, "={")) ||
      count(lead, ",") > 0 || count(gaps.back(), ",.") > 1)
    return false;
  for (std::size_t at = 1; at + 1 < gaps.size(); ++at) {
    const bool is_between = at % 3 == 0;
    if (is_between ? gaps[at] == gaps[1] : has_any(gaps[at], "._") || count(gaps[at], ",") > 1) return false;
  }
  return true;
}

// "given" for "given(1,2,6).", and "x" for "x[0][1] = 6;".
std::string list_name_of(std::string_view line) {
  return plain_key(line.substr(0, line.find_first_of("([")));
}

Entry damaged_line(std::string_view line, std::int64_t number) {
  return {.error = join({quote(line), " is not a row, a column and a value."}), .line = number};
}

// Whether a line that comes just before a list is more likely its first cell than its title.
bool is_damaged_triple(std::string_view line, std::string_view list_name) {
  const std::vector<int> numbers = Numbers(line).values;
  if (numbers.size() != 2 || std::ranges::max(numbers) > kMaxSide) return false;
  if (list_name.empty())
    return split_cell_record(line).size() == 3 && std::ranges::count_if(line, is_letter) <= 3;
  return list_name_of(line) == list_name;
}

}  // namespace

// "row,column,value", or a comment such as "% cell(Column, Row, Value)".
bool CellLines::read_header(std::string_view line) {
  if (line.size() > 100 || line.size() < 5 || has_any(line, "0123456789")) return false;
  if (is_comment(line)) {
    const std::string lower = lower_case(line);
    if (has(lower, "row") && has(lower, "col") && has_any(lower, ",(") &&
        lower.find("col") < lower.find("row") && split_words(lower, kAroundNames).size() <= 5)
      order_ = {1, 0, 2};
    return false;
  }
  const Words names = split_cell_record(line);
  const auto order = names.size() < 8 && !has_any(line, "(=") ? find_order(names) : std::nullopt;
  if (!order) return false;
  flush();
  order_ = *order;
  columns_.assign(names.begin(), names.end());
  return true;
}

bool CellLines::read_record(std::string_view line, std::int64_t number) {
  if (columns_.empty()) return false;
  Words fields = split_cell_record(line);
  if (fields.size() != columns_.size()) return false;
  for (std::string_view& field : fields) field = trim(field, " \"");
  const auto row = parse_listed_number(fields[order_[0]]);
  const auto column = parse_listed_number(fields[order_[1]]);
  const auto value = parse_listed_number(fields[order_[2]]);
  if (!row || !column || !(value || has_only(fields[order_[2]], "._-"))) return false;
  if (fields[order_[2]].empty()) review_.note("A listed cell with no value was read as a blank.");
  for (std::size_t at = 0; at < fields.size(); ++at) {
    if (std::ranges::find(order_, at) != order_.end() || trim(columns_[at], "\"").empty()) continue;
    const Field field = classify_field(columns_[at]);
    if (field != Field::kTitle && !is_listed(plain_key(columns_[at]), "puzzle grid board")) {
      field == Field::kRegions ? review_.note(kRegionsNote) : review_.field(columns_[at], fields[at]);
    } else if (fields[at] != name_) {
      // An id that changes with every line is the cell's, not the puzzle's.
      if (cells_.size() >= 4 && cells_.back().line - cells_[0].line >= 3 && group_start_ == 0)
        add_list(cells_.size());
      group_start_ = cells_.size();
      name_ = fields[at];
    }
  }
  if (plain_key(columns_[order_[1]]) == "x") review_.note(kAxesNote);
  cells_.push_back({*row, *column, value.value_or(0), number});
  return true;
}

// SQL's "INSERT INTO givens (r, c, v) VALUES" names the order of the triples after it.
std::string_view CellLines::without_insert(std::string_view line) {
  if (to_upper(trim(line)[0]) != 'I') return line;
  const std::string head = lower_case(line.substr(0, 100));
  const std::size_t end = head.rfind("values");
  if (!has(head, "insert ") || end == head.npos) return line;
  std::string_view names = std::string_view(head).substr(0, end);
  take_until(names, "(");
  const Words columns = split_words(trim(names), ",)");
  if (columns.size() == 3) order_ = find_order(columns).value_or(order_);
  return line.substr(end + 6);
}

bool CellLines::read_numbers(std::string_view line, std::int64_t number) {
  if (columns_.size() > 3) return false;  // under such a header, a triple is a record that lacks a field
  line = without_insert(line);
  if (trim(line).empty()) return false;
  // Most lines fail on a grid's run of digits or blanks, or on a long row of numbers.
  if (line.size() > 1000 || has(".|+_*", trim(line)[0]) ||
      (line.size() > 14 && !in_parameter_ && is_digit(line[0]) && !has_any(line, "([=:") &&
       !has(line, "   ")))
    return false;
  const Numbers numbers(line.substr(0, std::min(line.find(" %"), line.find(" #"))));
  const std::vector<int>& values = numbers.values;
  // Several triples with quoted keys are JSON, which is left to the reader of trees.
  if (values.size() > 3 && has(line, '"')) return false;
  if (values.empty() || values.size() % 3 != 0 || std::ranges::max(values) > 40) return false;
  if (!(in_parameter_ && has_only(line, "0123456789 \t,;")) && !parts_triples(numbers.gaps, line))
    return false;
  const std::string_view lead = trim(numbers.gaps[0]);
  const std::string name = has_any(lead, "([") ? plain_key(lead) : "";
  if (name != name_ && !cells_.empty()) flush();
  name_ = name;
  const Words named(numbers.gaps.begin(), numbers.gaps.begin() + 3);
  names_order_ |= find_order(named) || starts_with_cell_name(named) || has(line, "]=") || has(line, "] =");
  const Order order = find_order(named).value_or(order_);
  for (std::size_t at = 0; at < values.size(); at += 3)
    cells_.push_back({values[at + order[0]], values[at + order[1]], values[at + order[2]], number});
  return true;
}

// Takes a line that was meant as a cell but cannot be read. It makes its list an error, since the puzzle
// would otherwise silently lose a given.
bool CellLines::read_damaged(std::string_view line, std::int64_t number) {
  const Words fields = split_cell_record(line);
  const bool has_numbers = has_any(line, "0123456789");
  if (!columns_.empty() && fields.size() == columns_.size() && !has_numbers && cells_.empty())
    return true;  // a second header
  if (line.size() > 40 || !has_numbers || fields.size() < 2) return false;
  if (columns_.empty()) {
    const bool is_like_the_last =
        name_.empty() ? is_digit(line[0]) && fields.size() <= 3 : list_name_of(line) == name_;
    if (!is_like_the_last || !is_cell_list(cells_)) return false;
  }
  if (fault_.ok()) fault_ = damaged_line(line, number);
  return true;
}

bool CellLines::read(std::string_view line, std::int64_t number) {
  const std::string_view trimmed = trim(line);
  const bool is_between =
      trimmed.empty() || is_comment(trimmed) || (!columns_.empty() && has_only(trimmed, "|-: "));
  const bool is_header = (columns_.empty() || !cells_.empty()) && read_header(trimmed);
  const bool has_cells = !is_between && !is_header &&
                         (read_record(line, number) || read_numbers(line, number) ||
                          (is_reading() && read_damaged(trimmed, number)));
  if (!has_cells && !is_header && (lines_.empty() || !is_between)) {
    if (!lines_.empty()) flush();
    if (trimmed.size() <= 40) passed_ = {std::string(trimmed), number};
    if (!is_between) in_parameter_ = trimmed.ends_with(":=") && trimmed.find(':') + 2 == trimmed.size();
    return false;
  }
  if (is_between) end_group();
  lines_.push_back({std::string(line), number, has_cells || is_header || (is_between && has(line, '|'))});
  if (std::max(lines_.size(), cells_.size()) > kMostWaitingLines) flush();
  return true;
}

// Decides whether the cells since the last blank line start a new puzzle. Two puzzles almost always have a
// given in the same place, and two parts of one puzzle never do.
void CellLines::end_group() {
  const auto is_repeated = [&](const ListedCell& cell) {
    return std::any_of(cells_.begin(), cells_.begin() + group_start_, [&](const ListedCell& earlier) {
      return earlier.row == cell.row && earlier.column == cell.column;
    });
  };
  if (std::any_of(cells_.begin() + group_start_, cells_.end(), is_repeated) &&
      is_cell_list({cells_.begin(), cells_.begin() + group_start_}))
    add_list(group_start_);
  group_start_ = cells_.size();
}

// Makes a puzzle of the first `count` cells, and passes on the comments and blank lines among them.
void CellLines::add_list(std::size_t count) {
  const std::vector<ListedCell> list(cells_.begin(), cells_.begin() + count);
  cells_.erase(cells_.begin(), cells_.begin() + count);
  const std::int64_t last_line = cells_.empty() ? std::max(list.back().line, fault_.line) : list.back().line;
  auto line = lines_.begin();
  for (; line != lines_.end() && line->number <= last_line; ++line) {
    if (!line->has_cells) pass_on_(line->text, line->number);
  }
  lines_.erase(lines_.begin(), line);
  Entry entry =
      columns_.empty() && order_[0] == 0 && !names_order_ ? read_triples(list) : read_cell_list(list);
  if (!fault_.ok()) entry = std::exchange(fault_, {});
  if (passed_.number + 1 == list[0].line && is_damaged_triple(passed_.text, name_))
    entry = damaged_line(passed_.text, passed_.number);
  if (entry.puzzle && !columns_.empty()) entry.puzzle->title = printable(name_, 200);
  review_.apply(entry);
  // A list such as "region(1,2,3)." loses its name, so that it reaches the collector as a grid and is
  // recognised there as a map of regions.
  const bool keeps_name = columns_.empty() && classify_field(name_) != Field::kRegions;
  text_.add_named(keeps_name ? name_ : "", {.line = entry.line, .text = "true"}, {entry}, "cells");
}

void CellLines::flush() {
  end_group();
  if (is_cell_list(cells_) || (!columns_.empty() && !cells_.empty())) add_list(cells_.size());
  for (const Waiting& line : std::exchange(lines_, {})) pass_on_(line.text, line.number);
  cells_.clear();
  if (!columns_.empty()) order_ = {0, 1, 2};
  columns_.clear();
  names_order_ = false;
  fault_ = {};
  name_.clear();
  group_start_ = 0;
  review_ = Review();
}

}  // namespace sudoku::formats
