#pragma once

#include <optional>
#include <span>

#include "core/base/text.hpp"
#include "core/formats/entry.hpp"

namespace sudoku::formats {

// The characters that stand for a blank, besides 0.
constexpr bool is_blank_symbol(char symbol) {
  return symbol == '.' || symbol == '_' || symbol == '*' || symbol == '-' || symbol == '+' ||
         to_upper(symbol) == 'X';
}

// What a cell holds before the alphabet is known: 0 to 9 for digits, and from 10 for letters or numbers.
struct Symbol {
  static constexpr int kNone = -1;  // a blank other than 0
  int code = kNone;
  bool is_letter = false;
};

// A cell's text without its quotes and padding.
std::string_view bare_cell(std::string_view text);
std::optional<Symbol> parse_symbol(std::string_view text, bool x_is_letter = false);
// Whether X is a value and not a blank, as in a 25×25 grid of the letters A to Y.
bool is_x_a_letter(const Words& cells);

struct Alphabet {
  std::string_view name;  // its range of values at 16×16, such as "1-G"
  int shift;              // from a symbol's code to its value

  // kBlank, a value, or a number beyond the side if the symbol is not of this alphabet.
  int value_of(Symbol symbol) const {
    if (symbol.code == Symbol::kNone || (symbol.code == 0 && shift <= 0)) return kBlank;
    return shift < 0 && !symbol.is_letter ? kMaxSide + 1 : symbol.code + shift;
  }

  // "1 to 9 and A to G"
  std::string describe(const Shape& shape) const {
    const int highest = shape.side() - shift;
    const char* first = shift < 0 ? "A" : shift > 0 ? "0" : "1";
    return join({first, shift >= 0 && highest > 9 ? " to 9 and A to " : " to ",
                 std::string(1, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXY"[highest])});
  }
};

// Null if the option `alphabet` may not have this value.
const Alphabet* find_alphabet(std::string_view name);
// Decides from the symbols. Where they leave it open, the entry gets the choices, and a note or an error.
Alphabet detect_alphabet(std::span<const Symbol> symbols, const Shape& shape, Entry& entry);

}  // namespace sudoku::formats
