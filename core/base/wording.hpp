#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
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
// As printf. For literal formats only: users' text is always an argument.
[[gnu::format(printf, 1, 2)]] std::string printed(const char* format, ...);
std::string grouped(double count);  // "12,345"
std::string brief(double number);   // "12k", "0.25"
// "1 swap", "2,000 swaps"
std::string counted(std::int64_t count, std::string_view noun);

// "easy, medium, hard": the name of each item, for a message that says what there is to choose from.
template <class Items, class Name = std::identity>
std::string listed(const Items& items, Name name = {}) {
  std::string text;
  for (const auto& item : items) text.append(text.empty() ? "" : ", ").append(std::invoke(name, item));
  return text;
}

}  // namespace sudoku::inline base
