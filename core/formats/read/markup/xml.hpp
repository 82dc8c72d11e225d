#pragma once

#include "core/formats/entry.hpp"
#include "core/formats/read/plain/text_reader.hpp"
#include "core/formats/read/structured/tree.hpp"

namespace sudoku::formats {

// Reads a whole document's puzzles: OpenSudoku's games, an XCSP3 instance, or whatever its elements and
// attributes hold when they are read as JSON's members are.
void read_xml(std::string_view xml, std::int64_t first_line, const ReadOptions& options, TextReader& text);

// These take an XML element that has been turned into a Node.
Entry read_opensudoku_game(const Node& game, const ReadOptions& options);
Entry read_xcsp3(const Node& instance);

}  // namespace sudoku::formats
