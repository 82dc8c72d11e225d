#include "core/base/wording.hpp"

namespace sudoku::inline base {

std::string join(std::initializer_list<Piece> pieces) {
  std::string text;
  for (const Piece& piece : pieces) {
    text += piece.text;
    if (piece.is_number) text += std::to_string(piece.number);
  }
  return text;
}

std::string with_thousands(std::string digits) {
  const int sign = digits.starts_with('-') ? 1 : 0;
  for (int at = static_cast<int>(digits.size()) - 3; at > sign; at -= 3) digits.insert(at, ",");
  return digits;
}

std::string counted(std::int64_t count, std::string_view noun) {
  return join({with_thousands(std::to_string(count)), " ", noun, count == 1 ? "" : "s"});
}

}  // namespace sudoku::inline base
