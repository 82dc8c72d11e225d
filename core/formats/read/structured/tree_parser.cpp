#include "core/formats/read/structured/tree_parser.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "core/base/text.hpp"
#include "core/formats/read/structured/source_code.hpp"
#include "core/formats/read/typography.hpp"
#include "core/formats/reader.hpp"

namespace sudoku::formats {
namespace {

constexpr std::size_t kLongestList = 729;
constexpr std::size_t kNodeWeight = 100;

std::size_t weigh(const Node& node) {
  std::size_t weight = kNodeWeight + node.text.size() + node.key.size();
  for (const Node& item : node.items) weight += weigh(item);
  return weight;
}

char32_t take_hex_escape(std::string_view& text) {
  std::uint16_t code = 0;
  const std::string_view hex = text.substr(0, 4);
  text.remove_prefix(std::from_chars(hex.data(), hex.data() + hex.size(), code, 16).ptr - hex.data());
  return code;
}

// What follows a backslash.
char32_t take_escape(std::string_view& text) {
  const char32_t symbol = take_character(text);
  if (const std::size_t at = std::u32string_view(U"ntrbf").find(symbol); at < 5) return "\n\t\r  "[at];
  if (symbol != 'u') return symbol;
  const char32_t code = take_hex_escape(text);
  if (code >> 10 != 0x36 || !skip_prefix(text, "\\u")) return code;
  return 0x10000 + ((code & 0x3FF) << 10 | (take_hex_escape(text) & 0x3FF));
}

}  // namespace

void TreeParser::parse(std::string_view& text, std::int64_t line) {
  line_ = line;
  while (!text.empty() && !root && error.empty()) {
    if (skip_comment(text)) continue;
    if (has(" \t\r\n", text[0])) {
      text.remove_prefix(1);
    } else if (!skip_prefix(text, "\u00A0")) {
      parse_token(text);
    }
  }
}

bool TreeParser::skip_comment(std::string_view& text) {
  if (!comment_end_.empty()) {
    const std::size_t end = text.find(comment_end_);
    text.remove_prefix(end == text.npos ? text.size() : end + 2);
    if (end != text.npos) comment_end_ = {};
  } else if (skip_prefix(text, "/*")) {
    comment_end_ = "*/";
  } else if (skip_prefix(text, "(* ")) {
    comment_end_ = "*)";
  } else if (!is_shorthand_ && starts_line_comment(text)) {
    text = {};
  } else {
    return false;
  }
  return true;
}

void TreeParser::parse_token(std::string_view& text) {
  const char token = is_shorthand_ && has("();=", text[0]) ? 'a' : text[0];
  if (has("[{(", token)) {
    open(token);
  } else if (open_values.empty()) {
    error = "it does not start with a bracket";
  } else if (has("]})", token)) {
    close(token);
    if (!root && text.substr(1).starts_with('\'')) text.remove_prefix(1);  // a transposition, not a string
  } else if (token == ',') {
    if (has("[(,", last_token_) && closers_.back() != '}') append({});
  } else if (token == ':' || token == '=' || text.starts_with("->")) {
    take_key(token);
    if (text.substr(1).starts_with('>')) text.remove_prefix(1);
  } else if (token == '|' || token == ';') {
    end_row();
  } else if (text.starts_with("'(") && !has(text.substr(1), '\'')) {
    return text.remove_prefix(1);  // Lisp quotes a list so
  } else if (token == '"' || token == '\'' || text.starts_with("“")) {
    return parse_string(text);
  } else {
    return parse_word(text);
  }
  last_token_ = token;
  text.remove_prefix(1);
}

void TreeParser::parse_word(std::string_view& text) {
  std::string_view word =
      text.substr(0, text.find_first_of(is_shorthand_ ? "[]{},:|\"% \t\r\n" : "[]{}(),:;=|\"% \t\r\n", 1));
  word = word.substr(0, word.find("->", 1));
  text.remove_prefix(word.size());
  if (!is_shorthand_ && !text.empty() && has("[{(", text[0])) {
    drop_type();
    callee_ = word;
  } else if (word == "_" && text.empty() && row_length_ == 0) {
    return;  // Visual Basic continues a line so
  } else if (is_shorthand_ || !is_code_filler(word)) {
    std::string buffer;
    append({.text = std::string(plain_typography(is_shorthand_ ? word : bare_number(word), buffer))});
    last_token_ = '"';
  }
}

void TreeParser::parse_string(std::string_view& text) {
  const std::string_view opening = first_character(text);
  const std::string_view closing = opening == "“" ? "”" : opening;
  text.remove_prefix(opening.size());
  std::string content;
  while (!text.empty() && !text.starts_with(closing)) {
    const char byte = text[0];
    text.remove_prefix(1);
    if (byte == '\\' && !text.empty()) {
      append_utf8(content, take_escape(text));
    } else {
      content += byte;
    }
  }
  if (!skip_prefix(text, closing)) error = "a string has no closing quotation mark";
  append({.is_quoted = true, .text = std::move(content)});
  last_token_ = '"';
}

void TreeParser::open(char bracket) {
  if (open_values.size() == kDeepestTree) error = join({"it is nested more than ", kDeepestTree, " deep"});
  drop_type();
  open_values.push_back({.kind = bracket == '{' ? Node::Kind::kObject : Node::Kind::kArray,
                         .line = line_,
                         .key = std::exchange(key_, {}),
                         .text = std::exchange(callee_, {})});
  closers_ += bracket == '(' ? ')' : bracket == '[' ? ']' : '}';
  row_length_ = 0;
  has_rows_ = false;
}

// The "[]" of "int[] {1, 2}" and the "[9]" of "[9]int{1, 2}" belong to a type.
void TreeParser::drop_type() {
  if (last_token_ != ']' || open_values.empty()) return;
  std::vector<Node>& items = open_values.back().items;
  if (items.empty() || items.back().items.size() > 1) return;
  if (!items.back().items.empty() && items.back().items[0].text.size() > 2) return;
  key_ = std::move(items.back().key);
  items.pop_back();
  last_token_ = ' ';
}

void TreeParser::close(char bracket) {
  if (bracket != closers_.back()) {
    error = join({"its ", std::string_view(&bracket, 1), " does not match the bracket opened on line ",
                  open_values.back().line});
    return;
  }
  if (is_shorthand_ && last_token_ == ',') append({});
  if (has_rows_) end_row();
  Node node = std::move(open_values.back());
  open_values.pop_back();
  closers_.pop_back();
  // Keys make an object, whatever the brackets: C writes arrays in braces, and PHP objects in square
  // brackets.
  const auto has_key = [](const Node& item) { return !item.key.empty(); };
  if (!node.items.empty())
    node.kind = std::ranges::any_of(node.items, has_key) ? Node::Kind::kObject : Node::Kind::kArray;
  key_ = node.key;
  if (bracket == ')' || !node.text.empty()) unwrap_call(node);
  has_rows_ = false;
  if (open_values.empty()) {
    root = std::move(node);
  } else {
    append(std::move(node));
  }
}

// "[1 2; 3 4]" and "[| 1, 2 | 3, 4 |]". After a single scalar the mark is only a comma, as in "[1; 2; 3]".
void TreeParser::end_row() {
  std::vector<Node>& items = open_values.back().items;
  const std::size_t length = std::min(std::exchange(row_length_, 0), items.size());
  if (length < 2 || !items.back().key.empty()) return;
  const auto first = items.end() - length;
  Node row{.kind = Node::Kind::kArray, .line = first->line, .items = {first, items.end()}};
  items.erase(first, items.end());
  append(std::move(row));
  has_rows_ = true;
}

// After ":", "=" or "->", the item just read turns out to be the key of the next. A pair such as (1, 2)
// becomes the key "1,2".
void TreeParser::take_key(char mark) {
  std::vector<Node>& items = open_values.back().items;
  if ((mark == ':' && closers_.back() == ']') || !has("\")}", last_token_) || items.empty() ||
      !items.back().key.empty()) {
    if (mark == ':') error = "a colon follows no key";
    return;
  }
  const Node& key = items.back();
  key_ = key.items.size() == 2 ? join({key.items[0].text, ",", key.items[1].text})
         : key.text.empty()    ? " "
                               : lower_case(key.text);
  items.pop_back();
  row_length_ = 0;
}

void TreeParser::append(Node node) {
  if (node.is_scalar()) node.line = line_;
  row_length_ = node.is_scalar() ? row_length_ + 1 : 0;
  node.key = std::exchange(key_, {});
  weight_ += kNodeWeight + node.text.size() + node.key.size();
  // Waiting for the weight to double keeps the time linear when a drain can remove little.
  if (drain_ && open_values.back().items.size() > kLongestList && weight_ > 2 * weight_after_drain_) {
    drain_(open_values);
    weight_ = row_length_ = 0;
    for (const Node& value : open_values) weight_ += weigh(value);
    weight_after_drain_ = weight_;
  }
  if (weight_ > 2 * kMaxDocumentBytes) error = "it is too large. Write one puzzle a line";
  open_values.back().items.push_back(std::move(node));
}

}  // namespace sudoku::formats
