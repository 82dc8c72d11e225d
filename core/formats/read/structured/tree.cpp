#include "core/formats/read/structured/tree.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "core/base/text.hpp"
#include "core/formats/read/typography.hpp"
#include "core/formats/reader.hpp"

namespace sudoku::formats {
namespace {

constexpr std::size_t kDeepest = 64;  // the readers recurse, on a stack of 1 MB in the browser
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

const Node& Node::operator[](std::string_view keys) const {
  static const Node absent;
  while (kind == Kind::kObject && !keys.empty()) {
    const std::string_view wanted = take_until(keys, " ");
    for (const Node& item : items) {
      if (item.key == wanted) return item;
    }
  }
  return absent;
}

bool Node::is_set() const {
  return !items.empty() || (!text.empty() && !is_one_of(text, "false False f null None 0"));
}

void TreeParser::parse(std::string_view& text, std::int64_t line) {
  line_ = line;
  while (!text.empty() && !root && error.empty()) {
    if (in_comment_) {
      in_comment_ = !skip_prefix(text, "*/");
      if (in_comment_) text.remove_prefix(1);
    } else if (skip_prefix(text, "/*")) {
      in_comment_ = true;
    } else if (text.starts_with("//") || text[0] == '%' || text.starts_with("# ")) {
      text = {};
    } else if (has(" \t\r\n", text[0])) {
      text.remove_prefix(1);
    } else if (!skip_prefix(text, "\u00A0")) {
      parse_token(text);
    }
  }
}

void TreeParser::parse_token(std::string_view& text) {
  const char token = text[0];
  if (token == '[' || token == '{') {
    if (open_values.size() == kDeepest) error = join({"it is nested more than ", kDeepest, " deep"});
    const Node::Kind kind = token == '[' ? Node::Kind::kArray : Node::Kind::kObject;
    open_values.push_back({.kind = kind, .line = line_, .key = std::exchange(key_, {})});
  } else if (open_values.empty()) {
    error = "it does not start with a bracket";
  } else if (token == ']' || token == '}') {
    close(token);
  } else if (token == ',') {
    if (has("[,", last_token_) && open_values.back().is_array()) append({});
  } else if (token == ':') {
    take_key();
  } else if (token == '|') {
    end_row();
  } else if (token == '"' || token == '\'' || text.starts_with("“")) {
    return parse_string(text);
  } else {
    const std::string_view word = text.substr(0, text.find_first_of("[]{},:|\"% \t\r\n", 1));
    std::string buffer;
    append({.text = std::string(plain_typography(word, buffer))});
    text.remove_prefix(word.size() - 1);
  }
  last_token_ = has("[]{},:|", token) ? token : '"';
  text.remove_prefix(1);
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
  append({.text = std::move(content)});
  last_token_ = '"';
}

void TreeParser::close(char bracket) {
  if (open_values.back().is_array() != (bracket == ']')) {
    error = join({"its ", bracket == ']' ? "]" : "}", " does not match the bracket opened on line ",
                  open_values.back().line});
    return;
  }
  if (keeps_last_hole_ && last_token_ == ',') append({});
  Node node = std::move(open_values.back());
  open_values.pop_back();
  const auto has_key = [](const Node& item) { return !item.key.empty(); };
  // C writes arrays in braces.
  if (!node.items.empty() && std::ranges::none_of(node.items, has_key)) node.kind = Node::Kind::kArray;
  key_ = node.key;
  if (open_values.empty()) {
    root = std::move(node);
  } else {
    append(std::move(node));
  }
}

// MiniZinc's "[| 1, 2 | 3, 4 |]": the scalars since the last bar are a row.
void TreeParser::end_row() {
  std::vector<Node>& items = open_values.back().items;
  auto first = items.end();
  while (first != items.begin() && first[-1].is_scalar()) --first;
  if (first == items.end()) return;
  Node row{.kind = Node::Kind::kArray, .line = first->line, .items = {first, items.end()}};
  items.erase(first, items.end());
  append(std::move(row));
}

void TreeParser::take_key() {
  std::vector<Node>& items = open_values.back().items;
  if (open_values.back().is_array() || last_token_ != '"' || items.empty() || !items.back().key.empty()) {
    error = "a colon follows no key";
    return;
  }
  key_ = items.back().text.empty() ? " " : lower_case(items.back().text);
  items.pop_back();
}

void TreeParser::append(Node node) {
  if (node.is_scalar()) node.line = line_;
  node.key = std::exchange(key_, {});
  weight_ += kNodeWeight + node.text.size() + node.key.size();
  if (drain_ && open_values.back().items.size() > kLongestList && weight_ > 2 * weight_after_drain_) {
    drain_(open_values);
    weight_ = 0;
    for (const Node& value : open_values) weight_ += weigh(value);
    weight_after_drain_ = weight_;
  }
  if (weight_ > 2 * kMaxDocumentBytes) error = "it is too large. Write one puzzle a line";
  open_values.back().items.push_back(std::move(node));
}

}  // namespace sudoku::formats
