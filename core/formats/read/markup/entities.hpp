#pragma once

#include <string>
#include <string_view>

namespace sudoku::formats {

// Decodes "&#53;", "&#x35;" and the named entities that grids use. Any other entity stays as it is written,
// so that a cell which holds one is refused and not taken for a blank. In prose it becomes a space.
std::string decode_entities(std::string_view html, bool is_prose = false);

}  // namespace sudoku::formats
