#pragma once

#include <string_view>

// The words that name variants of Sudoku.
namespace sudoku::formats {

// How a word that may name a variant is otherwise used.
enum class Usage {
  kUnmistakable,  // it means nothing else
  kEveryday,      // it also has an everyday meaning
  kCommon,        // it is so common that it counts only as a field's whole name, beside "Sudoku", or in rules
  kUnknown,
};

struct Term {
  std::string_view variant = {};
  Usage usage = Usage::kUnknown;
};

// The variant that a word names. The word is in lower case, and may be two run together, as "antiknight".
Term look_up(std::string_view word);
// The variant that a key, an attribute, a kind or a page's name names. Unless the word is a common one, it
// may be only a part of the name. Empty if there is none.
std::string_view variant_in_name(std::string_view name);

}  // namespace sudoku::formats
