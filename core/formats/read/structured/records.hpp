#pragma once

#include <optional>

#include "core/formats/entry.hpp"
#include "core/formats/read/structured/tree.hpp"

namespace sudoku::formats {

// Reads an object of ipuz, f-puzzles, SudokuPad or sudoku.coach. None for any other. An object that
// `was_packed` in a link surely comes from one of those sites, so fewer of its fields need match.
std::optional<Entry> read_known_record(const Node& object, const ReadOptions& options,
                                       bool was_packed = false);

bool is_fpuzzles_record(const Node& object);

}  // namespace sudoku::formats
