#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/wording.hpp"

namespace sudoku::inline base {

using Words = std::vector<std::string_view>;

constexpr bool is_digit(char symbol) { return symbol >= '0' && symbol <= '9'; }
constexpr char to_upper(char symbol) { return symbol >= 'a' && symbol <= 'z' ? symbol - 'a' + 'A' : symbol; }
constexpr bool is_letter(char symbol) { return to_upper(symbol) >= 'A' && to_upper(symbol) <= 'Z'; }
constexpr bool is_continuation(char byte) { return (byte & 0xC0) == 0x80; }

bool has(std::string_view text, std::string_view part);
bool has(std::string_view text, char symbol);
bool has_any(std::string_view text, std::string_view symbols);
bool has_only(std::string_view text, std::string_view symbols);
// Whether the word is in a list such as "one two three".
bool is_one_of(std::string_view word, std::string_view list);

std::string_view trim(std::string_view text, std::string_view symbols = " \t\r\n");
std::string_view trim_end(std::string_view text, std::string_view symbols);
// Removes the prefix, if the text has it.
bool skip_prefix(std::string_view& text, std::string_view prefix);
// Removes and returns what precedes the first of the separators, and removes that separator too.
std::string_view take_until(std::string_view& text, std::string_view separators);
Words split_fields(std::string_view text, std::string_view separators);  // keeps the empty ones
Words split_words(std::string_view text, std::string_view separators);   // drops them
std::string lower_case(std::string_view text);
std::string capitalised(std::string text);
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);

// Up to nine digits and nothing else.
std::optional<int> parse_count(std::string_view text);
// A decimal number and nothing else. NaN and infinities are numbers here, so that range checks name them.
std::optional<double> parse_number(std::string_view text);
// Also takes true, on and yes as 1, and their opposites as 0.
std::optional<double> parse_switch_or_number(std::string_view text);
// Enough digits that the text reads back to the same number.
std::string format_number(double number);
// The same, but a whole number below 10^16 is written with all its digits and no exponent.
std::string exact_text(double number);

void append_utf8(std::string& text, char32_t code);
// Removes the first character. A byte that is not UTF-8 is taken as Windows-1252.
char32_t take_character(std::string_view& text);
std::string_view first_character(std::string_view text);
int character_count(std::string_view text);  // of UTF-8, and so not its bytes
// Continues a line with the words of a text, in lines of at most `width` characters that each end in a line
// break. Those after the first start with `indent` spaces.
std::string wrapped(std::string line, std::string_view text, int width, int indent = 0);
// Valid UTF-8 on one line, of at most this many characters and an ellipsis.
std::string printable(std::string_view text, int at_most);
// A user's text inside a message: printable, short and in quotation marks.
std::string quote(std::string_view text);

}  // namespace sudoku::inline base
