#pragma once

#include "core/formats/read/collector.hpp"

namespace sudoku::formats {

// Whether a trimmed line opens an XML document.
bool starts_xml(std::string_view line);
// Reads a whole document's puzzles: OpenSudoku's games, or any attribute or text that holds one.
void read_xml(std::string_view text, std::int64_t first_line, const ReadOptions& options,
              Collector& collector);

}  // namespace sudoku::formats
