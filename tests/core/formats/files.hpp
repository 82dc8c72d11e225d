#pragma once

#include <filesystem>
#include <map>
#include <sstream>

#include "tests/core/formats/support.hpp"

namespace sudoku::testing {

inline std::string file_bytes(const std::filesystem::path& path) {
  return (std::ostringstream() << std::ifstream(path, std::ios::binary).rdbuf()).str();
}

// Each file's bytes by its name.
inline std::map<std::string, std::string> files_in(const std::string& folder) {
  std::map<std::string, std::string> files;
  for (const auto& file : std::filesystem::directory_iterator(folder)) {
    if (!file.path().filename().string().starts_with('.'))
      files[file.path().filename()] = file_bytes(file.path());
  }
  EXPECT_FALSE(files.empty());
  return files;
}

// In UTF-16, or with four bytes a unit in UTF-32.
inline std::string as_utf16(std::string_view text, bool big_endian, int unit_bytes = 2) {
  std::string bytes;
  while (!text.empty()) {
    const char32_t code = take_character(text);
    for (int byte = 0; byte < unit_bytes; ++byte)
      bytes += static_cast<char>(code >> 8 * (big_endian ? unit_bytes - 1 - byte : byte));
  }
  return bytes;
}

}  // namespace sudoku::testing
