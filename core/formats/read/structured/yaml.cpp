#include "core/formats/read/structured/yaml.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/formats/read/structured/tree_parser.hpp"

namespace sudoku::formats {
namespace {

bool is_yaml_item(std::string_view text) { return text == "-" || text.starts_with("- "); }

// The length of the key in "key: value" or "key:", or 0.
std::size_t yaml_key_length(std::string_view text) {
  const std::size_t colon = text.substr(0, 60).find(':');
  if (colon == text.npos || has("[{-", text[0]) || (colon + 1 < text.size() && text[colon + 1] != ' '))
    return 0;
  return has("\"'", text[0]) && (colon < 2 || text[colon - 1] != text[0]) ? 0 : colon;
}

class YamlParser {
 public:
  explicit YamlParser(const std::vector<NumberedLine>& lines) : lines_(lines) { load(); }

  std::optional<Node> parse() {
    Node root = block(0);
    return failed_ || indent_ >= 0 ? std::nullopt : std::optional(std::move(root));
  }

 private:
  // Moves to the next line that has content. The end has the indent -1.
  void load() {
    for (indent_ = -1; indent_ < 0 && next_ < lines_.size(); ++next_) {
      const std::string_view line = lines_[next_].text;
      rest_ = trim(line.substr(0, line.find(" #")));
      if (!rest_.empty() && rest_[0] != '#') indent_ = rest_.data() - line.data();
      line_ = lines_[next_].number;
    }
  }

  // Steps over a dash or a key, so that what follows stands at its own indent.
  void skip(std::size_t length) {
    const std::string_view after = trim(rest_.substr(length));
    indent_ += rest_.size() - after.size();
    rest_ = after;
  }

  Node block(std::size_t depth) {
    const bool is_list = is_yaml_item(rest_);
    const int indent = indent_;
    Node node{.kind = is_list ? Node::Kind::kArray : Node::Kind::kObject, .line = line_};
    failed_ |= depth > kDeepestTree || (!is_list && yaml_key_length(rest_) == 0);
    while (!failed_ && indent_ == indent && (is_list ? is_yaml_item(rest_) : yaml_key_length(rest_) > 0)) {
      const std::size_t key_length = is_list ? 0 : yaml_key_length(rest_);
      std::string key = lower_case(trim(rest_.substr(0, key_length), " \"'"));
      skip(key_length + 1);
      node.items.push_back(value(indent, is_list, depth + 1));
      node.items.back().key = std::move(key);
    }
    return node;
  }

  Node value(int outer_indent, bool is_item, std::size_t depth) {
    Node scalar{.line = line_};
    if (rest_.empty()) {
      load();
      const bool is_nested =
          indent_ > outer_indent || (indent_ == outer_indent && !is_item && is_yaml_item(rest_));
      if (!is_nested) return scalar;
      if (!has("[{", rest_[0])) return block(depth);
    }
    if (is_item && (is_yaml_item(rest_) || yaml_key_length(rest_) > 0)) return block(depth);
    if (has("[{", rest_[0])) return flow();
    if (!has("|>", rest_[0]) || rest_.size() > 2) scalar.text = trim(rest_, "\"'");
    // Deeper lines go on with the text.
    for (load(); indent_ > outer_indent; load())
      scalar.text.append(scalar.text.empty() ? "" : "\n").append(rest_);
    return scalar;
  }

  // A value in brackets or braces, which may run over several lines.
  Node flow() {
    TreeParser parser;
    for (; indent_ >= 0 && !parser.root && parser.error.empty(); load()) parser.parse(rest_, line_);
    failed_ |= !parser.root;
    return std::move(parser.root).value_or(Node{});
  }

  const std::vector<NumberedLine>& lines_;
  std::size_t next_ = 0;
  std::string_view rest_;  // of the current line
  int indent_ = -1;
  std::int64_t line_ = 0;
  bool failed_ = false;
};

}  // namespace

bool may_open_yaml(std::string_view line) {
  if (line.empty()) return false;
  if (skip_prefix(line, "- ")) {
    return !line.empty() && (has("[{", line[0]) || (is_letter(line[0]) && yaml_key_length(line) > 0) ||
                             (line.starts_with("- ") && !has(trim(line.substr(2)), ' ')));
  }
  if (!is_letter(line[0])) return false;
  const std::size_t length = yaml_key_length(trim(line));
  return length > 0 && has_only(line.substr(length + 1), " |>-");
}

bool may_continue_yaml(std::string_view first_line, std::string_view line) {
  const std::string_view text = trim(line);
  // A grid's row may start with a dash for a blank.
  const bool is_row = is_yaml_item(text) && split_words(text, " ").size() > 3 && !has_any(text, ":[\"'") &&
                      std::ranges::count_if(text, is_letter) < 4;
  if (is_row && line[0] == '-' && !is_yaml_item(first_line)) return false;
  return text.empty() || has(" #", line[0]) || is_yaml_item(line);
}

std::optional<Node> parse_yaml(const std::vector<NumberedLine>& lines) { return YamlParser(lines).parse(); }

}  // namespace sudoku::formats
