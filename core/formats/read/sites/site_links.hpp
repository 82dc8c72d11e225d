#pragma once

#include <optional>
#include <string_view>

#include "core/formats/entry.hpp"

namespace sudoku::formats {

// Reads a line with a link, ours or another site's, or with a program's code for a puzzle. None if it has
// neither, or only a link that says where a puzzle came from. Nothing is fetched.
std::optional<Entry> read_site_link(std::string_view line, const ReadOptions& options);

}  // namespace sudoku::formats
