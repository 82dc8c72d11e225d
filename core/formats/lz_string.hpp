#pragma once

#include <string>
#include <string_view>

namespace sudoku::formats {

inline constexpr std::string_view kBase64Digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

// Packs UTF-8 text as lz-string's compressToBase64 does. read/sites/unpack.cpp describes the codes.
std::string pack_lz_string(std::string_view text);

}  // namespace sudoku::formats
