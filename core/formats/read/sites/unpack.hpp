#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sudoku::formats {

// The compressions that other sites use in links. Each function gives none for data that is damaged or cut
// short. It stops once its text is longer than kMostUnpackedBytes, and gives what it has by then.
inline constexpr std::size_t kMostUnpackedBytes = 1 << 20;

// lz-string's compressToBase64, of f-puzzles and SudokuPad.
std::optional<std::string> unpack_lz_string(std::string_view base64);
// A zlib stream (RFC 1950 and 1951) in the digits 0-9 and a-v, of sudoku.coach.
std::optional<std::string> unpack_zlib(std::string_view base32);

}  // namespace sudoku::formats
