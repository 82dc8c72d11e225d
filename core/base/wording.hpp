#pragma once

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

// Messages are put together by these functions and not with std::string's +, which the compiler would inline
// at every message and so make the WebAssembly modules larger.
namespace sudoku::inline base {

// A part of a sentence: text, or a number.
struct Piece {
  Piece(const char* words) : text(words) {}
  Piece(std::string_view words) : text(words) {}
  Piece(const std::string& words) : text(words) {}
  template <std::integral Number>
  Piece(Number count) : number(static_cast<std::int64_t>(count)), is_number(true) {}

  std::string_view text;
  std::int64_t number = 0;
  bool is_number = false;
};

std::string join(std::initializer_list<Piece> pieces);
// "1234567" becomes "1,234,567".
std::string with_thousands(std::string digits);
// "1 swap", "2,000 swaps"
std::string counted(std::int64_t count, std::string_view noun);

}  // namespace sudoku::inline base
