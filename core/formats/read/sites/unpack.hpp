#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sudoku::formats {

// The packings that other sites put in links. Each gives none for data that is damaged or cut short.
// It stops once the text is longer than this, and gives what it has.
inline constexpr std::size_t kMostUnpackedBytes = 1 << 20;

// lz-string's compressToBase64, of f-puzzles and SudokuPad.
std::optional<std::string> unpack_lz_string(std::string_view base64);
// A zlib stream (RFC 1950 and 1951) in the digits 0-9 and a-v, of sudoku.coach.
std::optional<std::string> unpack_zlib(std::string_view base32);

}  // namespace sudoku::formats
