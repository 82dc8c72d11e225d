#include "core/base/text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <utility>

namespace sudoku::inline base {

bool has(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }
bool has(std::string_view text, char symbol) { return text.find(symbol) != std::string_view::npos; }

bool has_any(std::string_view text, std::string_view symbols) {
  return std::any_of(symbols.begin(), symbols.end(), [&](char symbol) { return has(text, symbol); });
}

bool has_only(std::string_view text, std::string_view symbols) {
  return text.find_first_not_of(symbols) == std::string_view::npos;
}

bool is_one_of(std::string_view word, std::string_view list) {
  while (!list.empty()) {
    if (take_until(list, " ") == word) return true;
  }
  return false;
}

std::string_view trim_end(std::string_view text, std::string_view symbols) {
  return text.substr(0, text.find_last_not_of(symbols) + 1);
}

std::string_view trim(std::string_view text, std::string_view symbols) {
  text.remove_prefix(std::min(text.find_first_not_of(symbols), text.size()));
  return trim_end(text, symbols);
}

bool skip_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

std::string_view take_until(std::string_view& text, std::string_view separators) {
  const std::string_view head =
      text.substr(0, separators.size() == 1 ? text.find(separators[0]) : text.find_first_of(separators));
  text.remove_prefix(std::min(head.size() + 1, text.size()));
  return head;
}

Words split_fields(std::string_view text, std::string_view separators) {
  const bool ends_empty = text.empty() || has(separators, text.back());
  Words fields;
  while (!text.empty()) fields.push_back(take_until(text, separators));
  if (ends_empty) fields.push_back(text);
  return fields;
}

Words split_words(std::string_view text, std::string_view separators) {
  std::array<bool, 256> separates{};
  for (const char separator : separators) separates[static_cast<unsigned char>(separator)] = true;
  Words words;
  for (std::size_t start = 0, at = 0; at <= text.size(); ++at) {
    if (at < text.size() && !separates[static_cast<unsigned char>(text[at])]) continue;
    if (at > start) words.push_back(text.substr(start, at - start));
    start = at + 1;
  }
  return words;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& symbol : lower) symbol = is_letter(symbol) ? static_cast<char>(symbol | ' ') : symbol;
  return lower;
}

std::string capitalised(std::string text) {
  if (!text.empty()) text[0] = to_upper(text[0]);
  return text;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
  std::string replaced;
  for (std::size_t at = 0; (at = text.find(from)) != std::string_view::npos;) {
    replaced.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return replaced.append(text);
}

std::optional<int> parse_count(std::string_view text) {
  if (text.empty() || text.size() > 9) return std::nullopt;
  int count = 0;
  for (const char digit : text) {
    if (!is_digit(digit)) return std::nullopt;
    count = 10 * count + (digit - '0');
  }
  return count;
}

std::optional<double> parse_number(std::string_view text) {
  if (text.empty() || has_any(text, " \t\r\nxX(")) return std::nullopt;
  const std::string terminated(text);
  char* end = nullptr;
  const double number = std::strtod(terminated.c_str(), &end);
  if (end != terminated.c_str() + terminated.size()) return std::nullopt;
  return number;
}

std::optional<double> parse_switch_or_number(std::string_view text) {
  if (is_one_of(text, "true on yes")) return 1;
  if (is_one_of(text, "false off no")) return 0;
  return parse_number(text);
}

std::string format_number(double number) {
  char text[32];
  for (int digits = number >= 1e15 ? 16 : 15; digits <= 17; ++digits) {
    std::snprintf(text, sizeof text, "%.*g", digits, number);
    if (std::strtod(text, nullptr) == number) break;
  }
  return text;
}

std::string exact_text(double number) {
  if (std::abs(number) < 1e16 && number == std::floor(number)) {
    return std::to_string(static_cast<std::int64_t>(number));
  }
  return format_number(number);
}

void append_utf8(std::string& text, char32_t code) {
  static constexpr unsigned char kLeads[]{0, 0xC0, 0xE0, 0xF0};
  int rest = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(kLeads[rest] | code >> 6 * rest);
  while (rest-- > 0) text += static_cast<char>(0x80 | (code >> 6 * rest & 0x3F));
}

char32_t take_character(std::string_view& text) {
  static constexpr char32_t kLeast[]{0, 0x80, 0x800, 0x10000};
  static constexpr char16_t kWindows[] = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  const auto lead = static_cast<unsigned char>(text[0]);
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  const std::size_t rest = lead >= 0xF8 ? 0 : lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : lead >= 0xC0 ? 1 : 0;
  char32_t code = lead & 0x3F >> rest;
  std::size_t taken = 0;
  while (taken < rest && taken < text.size() && is_continuation(text[taken])) {
    code = code << 6 | (text[taken++] & 0x3F);
  }
  // UTF-8 forbids overlong forms, and the surrogates D800 to DFFF, whose top bits are 0x1B.
  const bool valid =
      rest > 0 && taken == rest && code >= kLeast[rest] && code <= 0x10FFFF && code >> 11 != 0x1B;
  if (!valid) return lead < 0xA0 ? kWindows[lead - 0x80] : lead;
  text.remove_prefix(rest);
  return code;
}

std::string_view first_character(std::string_view text) {
  std::string_view rest = text;
  take_character(rest);
  return text.substr(0, text.size() - rest.size());
}

int character_count(std::string_view text) {
  return static_cast<int>(text.size() - std::ranges::count_if(text, is_continuation));
}

std::string wrapped(std::string line, std::string_view text, int width, int indent) {
  std::string lines;
  const char* gap = "";
  for (const std::string_view word : split_words(text, " ")) {
    if (*gap != '\0' && character_count(line) + 1 + character_count(word) > width) {
      lines += std::exchange(line, std::string(indent, ' ')) + '\n';
      gap = "";
    }
    line.append(std::exchange(gap, " ")).append(word);
  }
  return lines + line + '\n';
}

std::string printable(std::string_view text, int at_most) {
  std::string shown;
  for (int count = 0; !text.empty(); ++count) {
    if (count == at_most) return shown + "…";
    const char32_t code = take_character(text);
    const bool control = code < ' ' || (code >= 0x7F && code < 0xA0) || code == 0xFFFE || code == 0xFFFF;
    append_utf8(shown, control ? ' ' : code);
  }
  return shown;
}

std::string quote(std::string_view text) { return join({"\"", printable(text, 40), "\""}); }

}  // namespace sudoku::inline base
