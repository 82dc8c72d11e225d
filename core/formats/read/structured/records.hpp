#pragma once

#include <optional>

#include "core/formats/entry.hpp"
#include "core/formats/read/structured/tree.hpp"

namespace sudoku::formats {

// Reads an object of ipuz, f-puzzles, SudokuPad or sudoku.coach. None for any other.
std::optional<Entry> read_known_record(const Node& object, const ReadOptions& options);

// The variant that an object's keys or its "type" name, if any.
std::string_view variant_of_record(const Node& object);

}  // namespace sudoku::formats
