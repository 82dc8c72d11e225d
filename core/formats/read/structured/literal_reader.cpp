#include "core/formats/read/structured/literal_reader.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/structured/source_code.hpp"
#include "core/formats/read/structured/tree_reader.hpp"
#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

constexpr std::size_t kLongestStatement = 1 << 14;

// Fortran writes "data grid / 1, 2 /", with slashes for brackets.
bool is_data_statement(std::string_view text) {
  return text.size() > 5 && to_upper(text[0]) == 'D' && lower_case(text.substr(0, 5)) == "data " &&
         has(text, '/') && !has(text, ':');
}

bool starts_statement(std::string_view line) {
  if (line.empty() || !is_letter(line[0])) return false;
  const std::size_t at = find_value(line);
  return at != line.npos && has_any(line.substr(0, at), "=<");
}

// In MATLAB only a line break parts two rows, so the parser gives a flat list. This groups the list by its
// lines, if that shows it to be triples, or helps to name a row of the wrong length.
void part_by_lines(Node& array) {
  if (!array.is_array() || array.is_drained || !std::ranges::all_of(array.items, &Node::is_scalar)) return;
  std::vector<Node> rows;
  for (const Node& cell : array.items) {
    if (cell.text.size() > 2) return;
    if (rows.empty() || rows.back().line != cell.line)
      rows.push_back({.kind = Node::Kind::kArray, .line = cell.line});
    rows.back().items.push_back(cell);
  }
  if (rows.size() < 4) return;
  const bool are_triples =
      rows[1].items.size() == 3 && (rows.size() != 27 || std::ranges::all_of(array.items, &Node::is_set));
  if (are_triples || Shape::of_cells(array.items.size()) == nullptr) array.items = std::move(rows);
}

}  // namespace

std::size_t LiteralReader::find_start(std::string_view line) {
  if (line.empty() || (is_comment(line) && line[0] != '#')) return line.npos;
  in_program_ = in_program_ || opens_program(line);
  const bool is_block = in_program_ && line[0] == '{' && !has(line, '"') && waiting_prefix_.empty();
  const std::size_t at = is_block ? line.npos : find_value(line);
  if (at == line.npos)
    waiting_prefix_ =
        is_letter(line[0]) && has("=]", line.back()) && has(line, '=') ? line.substr(0, 200) : "";
  return at;
}

// A value that was cut short must not swallow the next record of JSON Lines, or the next statement.
bool LiteralReader::is_cut_short_by(std::string_view line) const {
  if (prefix_.empty()) return line.starts_with('{') && opener_ == '{' && !last_line_invites_more_;
  return starts_statement(line) && !last_line_invites_more_ && parser_->open_values.back().items.size() >= 4;
}

// Transposes the last puzzle if a later statement does so: "m <- matrix(x, 9)" after a flat list, or "A =
// A'".
void LiteralReader::follow_last_matrix(std::string_view line) {
  const bool shapes_it = last_was_flat_ && has(line, join({"(", last_name_, ","})) &&
                         has_part(lower_case(line), "matrix( reshape(");
  if (!shapes_it && variable_name(line) != last_name_) return;
  if (fills_by_column(join({has(lower_case(statement_), "c(") ? "c()" : "", " ", line})))
    text_.transpose_last();
  last_name_.clear();
}

bool LiteralReader::read(std::string_view line, std::int64_t number) {
  if (parser_ && is_cut_short_by(line)) finish();
  if (skips_broken_value_ && !line.starts_with('{') && !starts_statement(line)) return true;
  skips_broken_value_ = false;
  line = trim(line);
  if (!line.empty())
    last_line_invites_more_ =
        has("[{:", line.back()) || (line.back() == ',' && number != first_line_ && parser_);
  std::string bracketed;
  if (is_data_statement(parser_ ? statement_ : line)) {
    bracketed = line;
    if (!parser_) bracketed[line.find('/')] = '[';
    line = bracketed = replace_all(bracketed, "/", "]");
  }

  for (bool is_first = true; !line.empty() || is_first; is_first = false) {
    const std::string_view whole = line;
    if (!parser_) {
      const std::size_t at = find_start(line);
      if (at == line.npos && !last_name_.empty()) follow_last_matrix(line.substr(0, 200));
      if (at == line.npos && !is_first && prefix_.empty()) text_.read(line, number);
      if (at == line.npos) return !is_first;
      start(line.substr(0, at), line.substr(at), number);
      line.remove_prefix(at);
    }
    if (!prefix_.empty() && statement_.size() < kLongestStatement) {
      statement_.append(whole.substr(0, kLongestStatement)).append(bracketed.empty() ? "\n" : " /\n");
    }
    parser_->parse(line, number);
    if (!parser_->error.empty()) {
      skips_broken_value_ = number > first_line_ && !in_program_;
      fail(parser_->error, number);
      break;
    }
    if (parser_->root) complete();
    if (parser_ && parser_->open_values.empty())
      parser_.reset();  // the bracket opened a comment, as "(* " does
    line.remove_prefix(std::min(line.find_first_not_of(" \t,;).'"), line.size()));
  }
  return true;
}

void LiteralReader::start(std::string_view prefix, std::string_view value, std::int64_t number) {
  statement_ = std::exchange(waiting_prefix_, {});
  prefix_ = join({statement_, prefix.empty() && value[0] == '(' ? " " : prefix});
  const bool is_minizinc = has(lower_case(prefix), "array2d") || trim(value.substr(1, 4)).starts_with('|');
  format_ = is_minizinc ? "MiniZinc" : "JSON";
  first_line_ = number;
  opener_ = value[0];
  parser_.emplace([this](std::vector<Node>& open_values) {
    text_.add_found(drain_puzzles(open_values, options_), format_);
  });
}

// Programs often print or fill a grid one bracketed row at a time. Such a row goes on as a line of plain
// text.
bool LiteralReader::read_as_row(const Node& root) {
  const auto is_cell = [](const Node& item) { return item.is_scalar() && looks_like_cell(item.text); };
  // "row1 =" and "grid[0] =" name a row, but "int digits[9] =" does not.
  const std::string_view name = variable_name(prefix_);
  const bool names_row =
      !name.empty() &&
      (is_digit(name.back()) || (prefix_.starts_with(name) && has_any(prefix_, "0123456789"))) &&
      Shape::of_side(root.items.size()) != nullptr && !is_about_rules(classify_field(name));
  const bool may_be_row = trim(prefix_).empty() || (names_row && root.items.size() != 16);
  if (!may_be_row || !root.is_array() || root.items.empty() || root.items.size() > kMaxSide ||
      !std::ranges::all_of(root.items, is_cell))
    return false;
  std::string row;
  for (const Node& cell : root.items)
    row.append(row.empty() ? "" : " ").append(cell.text.empty() ? "." : cell.text);
  if (has(prefix_, "(:,")) text_.expect_columns();
  text_.read(row, root.line);
  return true;
}

void LiteralReader::complete() {
  Node root = std::move(*parser_->root);
  parser_.reset();
  if (read_as_row(root)) return;
  if (!prefix_.empty() && is_letter(prefix_.back())) unwrap_call(root);  // as in "Grid[...]"
  part_by_lines(root);
  if (prefix_.empty() && root.is_object())
    return text_.add_found(find_puzzles(root, true, options_), format_);
  const std::string_view name = variable_name(prefix_);
  // A program has many small arrays, and only a large one was surely meant as a puzzle.
  const bool is_large = root.is_drained || std::ranges::count_if(statement_, is_digit) >= 36;
  const bool must_be_puzzle =
      prefix_.empty() || (is_large && !root.is_object()) ||
      (!in_program_ && is_listed(plain_key(name), "puzzle givens grid board sudoku start"));
  std::vector<Entry> entries = find_puzzles(root, must_be_puzzle, options_);
  if (fills_by_column(statement_)) std::ranges::for_each(entries, transpose);
  Review review;
  review.words(prefix_);
  for (Entry& entry : entries) review.apply(entry);
  last_name_ = entries.size() == 1 ? name : "";
  last_was_flat_ = !root.items.empty() && root.items[0].is_scalar();
  if (name.empty() && entries.empty()) return;
  text_.add_named(name, root, std::move(entries), format_);
}

void LiteralReader::fail(std::string_view cause, std::int64_t number) {
  const bool is_data = prefix_.empty() || !in_program_ || std::ranges::count_if(statement_, is_digit) >= 16;
  if (is_data)
    text_.add_found(
        {{.error = join({"The ", prefix_.empty() ? format_ : "array", " cannot be read: ", cause, "."}),
          .line = number}},
        format_);
  parser_.reset();
}

void LiteralReader::finish() {
  if (parser_)
    fail("a bracket opened here is never closed. The text may have been cut short",
         parser_->open_values.back().line);
}

}  // namespace sudoku::formats
