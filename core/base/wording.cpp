#include "core/base/wording.hpp"

#include <cmath>
#include <cstdarg>
#include <cstdio>

namespace sudoku::inline base {

std::string join(std::initializer_list<Piece> pieces) {
  std::string text;
  for (const Piece& piece : pieces) {
    text += piece.text;
    if (piece.is_number) text += std::to_string(piece.number);
  }
  return text;
}

std::string printed(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  std::string text(std::vsnprintf(nullptr, 0, format, arguments), '\0');
  va_end(arguments);
  va_start(arguments, format);
  std::vsnprintf(text.data(), text.size() + 1, format, arguments);
  va_end(arguments);
  return text;
}

std::string grouped(double count) {
  std::string digits = printed("%.0f", count);
  const int sign = digits.starts_with('-') ? 1 : 0;
  for (int at = static_cast<int>(digits.size()) - 3; at > sign; at -= 3) digits.insert(at, ",");
  return digits;
}

std::string brief(double number) {
  const char* suffix = "";
  for (const char* larger : {"k", "M", "G", "T"}) {
    if (std::abs(number) < 999.5) break;
    number /= 1000;
    suffix = larger;
  }
  return printed("%.3g%s", number, suffix);
}

std::string counted(std::int64_t count, std::string_view noun) {
  return join({grouped(count), " ", noun, count == 1 ? "" : "s"});
}

}  // namespace sudoku::inline base
