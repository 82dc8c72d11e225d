#include "core/formats/read/structured/source_code.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

constexpr std::size_t kNoValue = std::string_view::npos;

bool is_name_character(char symbol) { return is_letter(symbol) || is_digit(symbol) || symbol == '_'; }

// Just after the first "=", "<-" or ": " that is outside brackets, or 0.
std::size_t after_assignment(std::string_view line) {
  std::size_t after_colon = 0;
  int depth = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const std::string_view rest = line.substr(at);
    depth += has("[{(", rest[0]) ? 1 : has("]})", rest[0]) ? -1 : 0;
    if (depth != 0) continue;
    if (rest[0] == '=' || rest.starts_with("<-")) return at + (rest[0] == '=' ? 1 : 2);
    if (rest.starts_with(": ") && after_colon == 0) after_colon = at + 1;
  }
  return after_colon;
}

// Whether what follows an opening bracket is cells, or leaves them to the next line.
bool starts_with_cells(std::string_view text) {
  text = trim(text, " \t&|");
  if (!starts_line_comment(text)) text = trim(text, " \t&/");
  if (text.empty() || starts_line_comment(text) || text.starts_with("/*") || text == "...") return true;
  const std::string_view run = text.substr(0, std::min<std::size_t>(text.find_first_of("[]{}()"), 60));
  const Words words = split_words(run, ", ;\t");
  if (has("\"'", text[0]) && has_any(run, "0123456789.") && std::ranges::count_if(run, is_letter) <= 1)
    return true;
  const auto is_cell = [](std::string_view word) { return looks_like_cell(bare_number(word)); };
  return words.size() > 2 && std::all_of(words.begin(), words.begin() + 3, is_cell);
}

// Whether a bracket that stands where a value belongs surely opens one, whatever it holds.
bool opens_structure(std::string_view text) {
  const std::string_view inside = trim(text.substr(1));
  if (text[0] == '(' || inside.empty()) return text[0] != '(';
  if (inside[0] == ']') return has_only(inside, "];, ");  // or else it is a type, as in "[]int"
  return text[0] == '{' || has("[{\"'|-_/%", inside[0]);
}

bool is_large(const Node& node) {
  return node.is_drained || node.items.size() >= 4 || node.text.size() >= 16 || node["puzzle"].is_present();
}

// Whether the statement calls this function: "t(", but not "sort(" or "np.t(".
bool calls(std::string_view statement, std::string_view function) {
  for (std::size_t at = 0; (at = statement.find(function, at)) != kNoValue; ++at) {
    if (at == 0 || (!is_name_character(statement[at - 1]) && statement[at - 1] != '.')) return true;
  }
  return false;
}

}  // namespace

std::size_t find_value(std::string_view line) {
  const std::string_view head = line.substr(0, 200);
  if (!has_any(head, "[{(") || !(is_letter(head[0]) || has("[{(#'$@=_<", head[0]))) return kNoValue;
  const std::size_t assigned = has("[{(", head[0]) ? 0 : after_assignment(head);
  if (has(head.substr(0, assigned), '/') || (head[0] == '#' && !has("(2", head[1]))) return kNoValue;
  std::size_t start = kNoValue;
  int depth = 0;
  for (std::size_t at = assigned; at < head.size(); ++at) {
    if (has("]})", head[at])) --depth;
    if (depth == 0 && has("\"/", head[at])) break;
    if (!has("[{(", head[at])) continue;
    if (depth++ == 0) start = at;
    const std::string_view before = trim(head.substr(0, at));
    const char last = before.empty() ? '=' : before.back();
    const bool is_block =
        head[at] == '{' && (has(")>", last) || (assigned == 0 && depth == 1 && !has("=]", last)));
    if (start == kNoValue || is_block) continue;
    const bool is_in_place = has("=(,", last) || (at > 0 && before.size() == assigned);
    if (!(is_in_place && opens_structure(line.substr(at))) && !starts_with_cells(line.substr(at + 1)))
      continue;
    // Words may have brackets too, as in "Puzzle 3 (1, 2, 3)".
    const bool is_code = assigned > 0 || start == 0 || head[start - 1] != ' ' || head[start] != '(';
    const auto is_puzzle = [](std::string_view word) { return word.size() > 60; };
    return is_code && std::ranges::none_of(split_words(head.substr(0, start), " "), is_puzzle) ? start
                                                                                               : kNoValue;
  }
  return kNoValue;
}

std::string_view variable_name(std::string_view prefix) {
  if (const std::size_t end = after_assignment(prefix); end > 0) prefix = prefix.substr(0, end);
  if (has(prefix, "::")) prefix.remove_prefix(prefix.rfind("::") + 2);
  std::string_view name;
  int depth = 0;
  // A type may come before the name, after a colon, or in Go after brackets.
  for (std::size_t at = 0; at < prefix.size() && (prefix[at] != ':' || depth > 0); ++at) {
    depth += has("[(", prefix[at]) ? 1 : has("])", prefix[at]) ? -1 : 0;
    const std::size_t start = at;
    while (at < prefix.size() && is_name_character(prefix[at])) ++at;
    if (at == start) continue;
    const std::string_view word = prefix.substr(start, at-- - start);
    if (depth == 0 && (start == 0 || prefix[start - 1] != ']') && word != "be") name = word;
  }
  return name;
}

bool opens_program(std::string_view line) {
  if (!has(line.substr(0, 10), ' ') || !has_any(line.substr(0, 200), "#(;{")) return false;
  return is_listed(lower_case(take_until(line, " ")),
                   "#include using import package public class void int function def");
}

bool starts_line_comment(std::string_view text) {
  if (text.empty() || !has("/%#!;-.", text[0])) return false;
  const bool words_follow = std::ranges::count_if(text.substr(0, 8), is_letter) > 2;
  return text.starts_with("//") || text.starts_with(";;") || text[0] == '%' || text[0] == '!' ||
         (text[0] == '#' && !has(text.substr(0, 4), '(')) || (text.starts_with("-- ") && words_follow);
}

bool is_code_filler(std::string_view word) {
  return word.size() <= 4 && !is_digit(word[0]) &&
         is_listed(lower_case(word), "new just some & + / \\ ... <<");
}

std::string_view bare_number(std::string_view word) {
  word = trim(word, "&/");
  const std::size_t end = word.find_first_not_of("0123456789");
  return end > 0 && end != kNoValue && is_listed(lower_case(word.substr(end)), "l u f u8 i8 u32 i32")
             ? word.substr(0, end)
             : word;
}

void unwrap_call(Node& call) {
  std::vector<Node>& items = call.items;
  if (call.is_drained || items.size() > 6 ||
      (items.size() != 1 && std::ranges::count_if(items, is_large) != 1))
    return;
  Node& data = items.size() == 1 ? items[0] : *std::ranges::find_if(items, is_large);
  if (!data.key.empty() && !is_listed(data.key, "data source")) return;
  data.key = "puzzle";
  for (Node& item : items) {
    if (item.key.empty() && is_letter(item.text[0]))
      item.key = "tags";  // a word such as "killer" would be a rule
  }
  std::erase_if(items, [](const Node& item) { return item.key.empty(); });
  call.kind = Node::Kind::kObject;
  if (items.size() == 1) call = Node(std::move(items[0]));
}

bool fills_by_column(std::string_view statement) {
  std::string lower;
  while (!statement.empty()) {
    std::string_view line = take_until(statement, "\n");
    lower.append(lower_case(take_until(line, "#!%"))).append("\n");
  }
  const std::string code = replace_all(lower, " ", "");
  const bool is_r = calls(code, "c(") && (calls(code, "matrix(") || has(code, "dim="));
  const bool is_by_row = has_part(code, "byrow=t ,true) ,t) order=[2,1] order=(/2,1/)");
  // R's matrix() and Fortran's reshape and data fill by column unless told otherwise. Each transposition
  // after that turns the matrix once more.
  int turns = (is_r || calls(code, "reshape(") || lower.starts_with("data ")) && !is_by_row ? 1 : 0;
  turns += has_part(code, "order='f' order=\"f\"") ? 1 : 0;
  turns += has_part(code, "cbind( hcat( column_stack( hcat,") ? 1 : 0;
  const std::string_view end = trim_end(code, ";\n");
  turns += calls(code, "t(") || has_part(code, "transpose( transpose[ transpose@ permutedims( ).t\n ).t.") ||
                   end.ends_with('\'') || end.ends_with("//transpose")
               ? 1
               : 0;
  return turns % 2 == 1;
}

}  // namespace sudoku::formats
