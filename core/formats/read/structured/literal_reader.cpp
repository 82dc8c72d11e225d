#include "core/formats/read/structured/literal_reader.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/structured/tree_reader.hpp"
#include "core/formats/read/variants.hpp"

namespace sudoku::formats {
namespace {

constexpr std::size_t kNoValue = std::string_view::npos;

// Where a value starts: at the line's start, or after "grid =" or "ipuz(". "[Puzzle]" is not one.
std::size_t find_value(std::string_view line) {
  const std::string_view head = line.substr(0, 200);
  if (!has_any(head, "[{") || is_comment(line)) return kNoValue;
  const bool is_assigned =
      is_letter(head[0]) && has_any(head, "=(") && !has(head.substr(0, head.find_first_of("=(")), '/');
  const std::size_t at = head.find_first_of("[{", is_assigned ? head.find_first_of("=(") : 0);
  if (at == kNoValue || (at > 0 && (!is_assigned || !has("=(,", trim(head.substr(0, at)).back()))))
    return kNoValue;
  const std::string_view inside = trim(line.substr(at + 1));
  if (inside.empty() || head[at] == '{' || has("[]{\"'|-_/%", inside[0])) return at;
  const Words words = split_words(inside.substr(0, 40), ", ]");
  return words.size() > 2 && std::all_of(words.begin(), words.begin() + 3, looks_like_cell) ? at : kNoValue;
}

}  // namespace

bool LiteralReader::read(std::string_view line, std::int64_t number) {
  const bool is_record = line.starts_with('{');
  // In JSON Lines, a line that was cut short must not swallow the rest.
  if (parser_ && is_record && !last_line_invites_more_ && !parser_->open_values[0].is_array()) finish();
  if (skips_broken_value_ && !is_record) return true;
  skips_broken_value_ = false;
  line = trim(line);
  if (!line.empty())
    last_line_invites_more_ =
        has("[{:", line.back()) || (line.back() == ',' && number != first_line_ && parser_);

  for (bool is_first = true; !line.empty() || is_first; is_first = false) {
    if (!parser_) {
      const std::size_t at = line.empty() ? kNoValue : find_value(line);
      if (at == kNoValue && !is_first) text_.read(line, number);
      if (at == kNoValue) return !is_first;
      start(line.substr(0, at), line.substr(at), number);
      line.remove_prefix(at);
    }
    parser_->parse(line, number);
    if (!parser_->error.empty()) {
      skips_broken_value_ = number > first_line_;
      fail(parser_->error, number);
      break;
    }
    if (parser_->root) complete();
    line.remove_prefix(std::min(line.find_first_not_of(" \t,;)"), line.size()));
  }
  return true;
}

void LiteralReader::start(std::string_view prefix, std::string_view value, std::int64_t number) {
  const bool is_minizinc = has(prefix, "array") || trim(value.substr(1, 4)).starts_with('|');
  format_ = is_minizinc && !has(prefix, ".array") ? "MiniZinc" : "JSON";
  name_ = lower_case(take_until(prefix, "=("));
  first_line_ = number;
  parser_.emplace([this](std::vector<Node>& open_values) {
    text_.flush();
    TreeReader(options_, collector_, format_).drain(open_values);
  });
}

void LiteralReader::complete() {
  const Node root = std::move(*parser_->root);
  parser_.reset();
  const auto is_cell = [](const Node& item) { return item.is_scalar() && looks_like_cell(item.text); };
  if (name_.empty() && root.is_array() && !root.items.empty() && root.items.size() <= kMaxSide &&
      std::ranges::all_of(root.items, is_cell)) {
    std::string row;  // programs print grids a bracketed row at a time
    for (const Node& cell : root.items)
      row.append(row.empty() ? "" : " ").append(cell.text.empty() ? "." : cell.text);
    return text_.read(row, root.line);
  }
  text_.flush();
  // The arrays of one data file describe one puzzle, so "cages = ..." anywhere among them makes it a killer.
  if (const std::string_view variant = variant_in_name(name_); !variant.empty()) variant_ = variant;
  if (!name_.empty() && !variant_.empty()) {
    if (collector_.count() == 0) collector_.add(refuse_variant(variant_), root.line, format_);
    return collector_.refuse_last(variant_);
  }
  if (announces_companion(name_)) collector_.expect_companion();
  TreeReader(options_, collector_, format_).read(root);
}

void LiteralReader::fail(std::string_view cause, std::int64_t number) {
  text_.flush();
  collector_.add(entry_of_error({"The ", format_, " cannot be read: ", cause, "."}), number, format_);
  parser_.reset();
}

void LiteralReader::finish() {
  if (parser_)
    fail("a bracket opened here is never closed. The text may have been cut short",
         parser_->open_values.back().line);
}

}  // namespace sudoku::formats
