#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace sudoku::formats {

// Turns bytes into lines, whatever their encoding and line endings.
class LineDecoder {
 public:
  void feed(std::string_view bytes);
  void finish();

  // The next whole line, valid until the next feed. UTF-16 and UTF-32 arrive as UTF-8.
  std::optional<std::string_view> next_line();
  std::int64_t line_number() const { return line_number_; }
  // Why there will be no more lines, if the input is not text or a line is too long.
  const std::string& error() const { return error_; }

 private:
  void detect_encoding();
  void decode();

  std::string undecoded_;
  int unit_bytes_ = 0;  // 0 until the encoding is known
  bool big_endian_ = false;
  char32_t high_surrogate_ = 0;

  std::string text_;
  std::size_t line_start_ = 0;
  std::size_t scanned_ = 0;
  bool after_return_ = false;
  bool finished_ = false;
  std::int64_t line_number_ = 0;
  std::string error_;
};

}  // namespace sudoku::formats
