#include "core/formats/read/documents.hpp"

#include <algorithm>

#include "core/formats/read/markup/table.hpp"
#include "core/formats/read/markup/xml.hpp"
#include "core/formats/read/structured/tree_reader.hpp"
#include "core/formats/read/words.hpp"
#include "core/formats/reader.hpp"

namespace sudoku::formats {
namespace {

constexpr std::size_t kLongestTable = 1 << 18;
constexpr std::size_t kYamlLinesAtOnce = 2000;

bool starts_tags(std::string_view line) {
  if (line.size() > 6 && line[0] == '[' && lower_case(line.substr(0, 7)) == "[table]") return true;  // BBCode
  if (line.size() < 3 || line[0] != '<' || lower_case(line.substr(0, 5)) == "<?php") return false;
  return has("?!", line[1]) || (is_letter(line[1]) && !has(line.substr(0, line.find_first_of(" >")), "://"));
}

// Plain text may parse as YAML by chance: a bare label, a list with dashes, or rows such as "A: 53..7....".
bool reads_better_as_text(const Node& root, const std::vector<Entry>& entries) {
  if (root.is_array()) return entries.empty();
  const Node& value = root.items[0];
  const auto is_read = [](const Entry& entry) { return entry.puzzle || is_refusal(entry); };
  const auto is_row = [](const Node& item) { return looks_like_row(item.text); };
  if (std::ranges::any_of(entries, is_read)) return false;
  return !value.is_set() || (value.is_scalar() && !entries.empty()) ||
         (value.is_object() && std::ranges::count_if(value.items, is_row) >= 4);
}

}  // namespace

DocumentReader::Kind DocumentReader::kind_starting(std::string_view& line) {
  const std::string_view trimmed = trim(line);
  if (starts_tags(trimmed)) return Kind::kTags;
  if (trimmed.starts_with("{|") && !has_any(trimmed.substr(0, 4), "0123456789")) {
    last_line_mark_ = "|}";
    return Kind::kWiki;
  }
  if (may_open_yaml(line)) return Kind::kYaml;
  if (!has(line, '\\') || is_comment(trimmed)) return Kind::kNone;
  const std::string lower = lower_case(line);
  for (std::size_t at = 0; (at = lower.find("\\begin{", at)) != lower.npos; ++at) {
    const std::string_view name = std::string_view(lower).substr(at + 7, 30);
    const std::string_view environment = name.substr(0, name.find('}'));
    if (!has_part(environment, "doku tabular array matrix tblr tikzpicture")) continue;
    last_line_mark_ = join({"\\end{", environment});
    line.remove_prefix(at);
    return Kind::kLatex;
  }
  return Kind::kNone;
}

bool DocumentReader::read(std::string_view line, std::int64_t number,
                          const std::function<void()>& before_start) {
  if (kind_ == Kind::kYaml && continues_yaml(line, number)) return true;
  if (kind_ == Kind::kNone) {
    kind_ = kind_starting(line);
    if (kind_ == Kind::kNone) return false;
    before_start();
    first_line_ = number;
  }
  if (kind_ == Kind::kYaml) {
    yaml_.push_back({std::string(line), number});
    return true;
  }
  document_.append(kind_ == Kind::kLatex ? line.substr(0, line.find('%')) : line).append("\n");
  if (kind_ != Kind::kTags && (document_.size() > kLongestTable || has(lower_case(line), last_line_mark_)))
    finish();
  return true;
}

bool DocumentReader::continues_yaml(std::string_view line, std::int64_t number) {
  if (!may_continue_yaml(yaml_[0].text, line) || yaml_.size() > 50 * kYamlLinesAtOnce) {
    finish();
    return false;
  }
  // A long list is parsed in parts, to bound the memory. The key above the list is repeated for each part.
  const bool is_bare_list = yaml_[0].text[0] == '-';
  const std::string_view first_item = yaml_[is_bare_list || yaml_.size() == 1 ? 0 : 1].text;
  const std::size_t dash = first_item.find_first_not_of(' ');
  if (yaml_.size() > kYamlLinesAtOnce && line.find_first_not_of(' ') == dash && dash != line.npos) {
    const NumberedLine key = yaml_[0];
    finish_yaml();
    if (!is_bare_list) yaml_.push_back(key);
  }
  yaml_.push_back({std::string(line), number});
  return true;
}

void DocumentReader::finish_yaml() {
  const std::vector<NumberedLine> lines = std::exchange(yaml_, {});
  const std::optional<Node> root = parse_yaml(lines);
  std::vector<Entry> entries = root ? find_puzzles(*root, root->is_array(), options_) : std::vector<Entry>();
  if (!root || reads_better_as_text(*root, entries)) {
    for (const NumberedLine& line : lines) pass_on_(line.text, line.number);
    return;
  }
  if (entries.empty()) text_.add_named(root->items[0].key, root->items[0], {}, "YAML");
  if (!entries.empty()) text_.add_found(std::move(entries), "YAML");
  if (trim(lines.back().text).empty()) pass_on_("", lines.back().number);
}

void DocumentReader::finish_tags() {
  text_.flush();
  const std::int64_t before = collector_.count();
  const std::string head = lower_case(std::string_view(document_).substr(0, 4000));
  const bool is_bbcode = trim(head).starts_with('[');
  if (is_bbcode) document_ = replace_all(replace_all(document_, "[", "<"), "]", ">");
  if (!is_bbcode && !has_part(head, "<html <body <table <tr> <td <div <input <pre> <form"))
    return read_xml(document_, first_line_, options_, text_);
  read_html(document_, first_line_, text_);
  text_.flush();
  if (collector_.count() > before) return;
  if (head.starts_with("<?xml") || !has_part(head, "<html <table <div"))
    return read_xml(document_, first_line_, options_, text_);
  // No table held a puzzle, but a script or an attribute may hold one as 81 characters.
  std::int64_t number = first_line_;
  for (std::string_view rest = document_; !rest.empty() && collector_.count() == before; ++number) {
    for (const std::string_view part : split_words(take_until(rest, "\n"), "\"'<>")) {
      if (part.size() == 81 && has_only(part, "0123456789.")) text_.read(part, number);
    }
  }
  if (collector_.count() == before)
    text_.add_found({{.error = "This HTML holds no table of a puzzle's cells. If a script fills it in, copy "
                               "the grid from the page, or its array from the script.",
                      .line = first_line_}},
                    "HTML");
}

bool DocumentReader::is_too_large() const { return document_.size() > kMaxDocumentBytes + 1; }

void DocumentReader::finish() {
  const Kind kind = std::exchange(kind_, Kind::kNone);
  if (is_too_large())
    return text_.add_found(
        {{.error = "This XML document is larger than the limit of 64 MB.", .line = first_line_}}, "XML");
  if (kind == Kind::kTags) finish_tags();
  if (kind == Kind::kLatex) read_latex(document_, first_line_, text_);
  if (kind == Kind::kWiki) read_wiki_table(document_, first_line_, text_);
  if (kind == Kind::kYaml) finish_yaml();
  document_.clear();
}

}  // namespace sudoku::formats
