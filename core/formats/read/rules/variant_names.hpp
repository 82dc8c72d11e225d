#pragma once

#include <string_view>

// The words that name variants of Sudoku.
namespace sudoku::formats {

// How a word that may name a variant is otherwise used.
enum class Usage {
  kUnmistakable,  // it means nothing else
  kEveryday,      // it also has an everyday meaning
  kCommon,        // it is so common that it tells only as a field's whole name, beside "Sudoku", or in rules
  kUnknown,
};

struct Term {
  std::string_view variant = {};
  Usage usage = Usage::kUnknown;
};

// A word in lower case, or two run together.
Term look_up(std::string_view word);
// From a key, an attribute, a kind or a page's name, which need only contain a telling word. Empty if none.
std::string_view variant_in_name(std::string_view name);

}  // namespace sudoku::formats
