#pragma once

#include <optional>
#include <string_view>

#include "core/formats/entry.hpp"

namespace sudoku::formats {

// The codes in which solving programs keep a position: the givens, the digits placed since, and the
// candidates. Each gives none if the text is not its kind of code.

std::optional<Entry> read_sudokuwiki_code(std::string_view code);  // S9B..., or 162 digits of base 32
std::optional<Entry> read_hodoku_line(std::string_view line);      // :0000:x:53..+7....:124 224::

}  // namespace sudoku::formats
