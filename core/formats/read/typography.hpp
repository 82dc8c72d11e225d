#pragma once

#include <string>
#include <string_view>

namespace sudoku::formats {

// Replaces full-width forms, box drawing, smart punctuation and odd spaces with the ASCII that they
// stand for. Other characters stay. The result views the text itself, or else the buffer.
std::string_view plain_typography(std::string_view text, std::string& buffer);

}  // namespace sudoku::formats
