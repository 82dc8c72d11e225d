#pragma once

#include <span>

#include "core/formats/entry.hpp"

namespace sudoku::formats {

// What a cell holds before the alphabet is known: 0 to 9 for digits, and from 10 for letters or numbers.
struct Symbol {
  static constexpr int kNone = -1;  // a blank other than 0
  int code = kNone;
  bool is_letter = false;
};

struct Alphabet {
  std::string_view name;  // as at 16×16
  int shift;              // from a symbol's code to its value

  // kBlank, a value, or a number beyond the side if the symbol is not of this alphabet.
  int value_of(Symbol symbol) const;
  std::string describe(const Shape& shape) const;  // "1 to 9 and A to G"
};

const Alphabet* find_alphabet(std::string_view name);

// Decides from the symbols. Where they leave it open, the entry gets the choices, and a note or an error.
Alphabet detect_alphabet(std::span<const Symbol> symbols, const Shape& shape, Entry& entry);

}  // namespace sudoku::formats
