#include "core/formats/read/words.hpp"

namespace sudoku::formats {

std::size_t find_word(std::string_view list, std::string_view word) {
  if (word.empty()) return std::string_view::npos;
  for (std::size_t at = 0; (at = list.find(word, at)) != std::string_view::npos; ++at) {
    const std::size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] <= ' ')) return at;
  }
  return std::string_view::npos;
}

std::size_t find_noun(std::string_view list, std::string_view word) {
  const std::size_t at = find_word(list, word);
  return at == list.npos && word.ends_with('s') ? find_word(list, word.substr(0, word.size() - 1)) : at;
}

bool is_listed(std::string_view word, std::string_view list) {
  return find_word(list, word) != std::string_view::npos && !has(word, ' ');
}

bool has_part(std::string_view text, std::string_view parts) {
  while (!parts.empty()) {
    if (has(text, take_until(parts, " "))) return true;
  }
  return false;
}

std::string plain_key(std::string_view name) {
  std::string key;
  for (const char symbol : name.substr(0, 100)) {
    if (is_letter(symbol) || is_digit(symbol)) key += static_cast<char>(symbol | ' ');
  }
  return key;
}

Numbers::Numbers(std::string_view text) {
  while (true) {
    std::size_t length = 0;
    while (length < text.size() && !is_digit(text[length])) ++length;
    gaps.push_back(text.substr(0, length));
    text.remove_prefix(length);
    if (text.empty()) return;
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    values.push_back(parse_count(digits.substr(0, 6)).value_or(0));
    text.remove_prefix(digits.size());
  }
}

bool starts_with_cell_name(const Words& gaps) { return plain_key(join({gaps[0], gaps[1]})) == "rc"; }

}  // namespace sudoku::formats
