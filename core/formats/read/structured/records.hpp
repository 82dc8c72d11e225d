#pragma once

#include <optional>

#include "core/formats/entry.hpp"
#include "core/formats/read/structured/tree.hpp"

namespace sudoku::formats {

// Reads an object of ipuz, f-puzzles, SudokuPad or sudoku.coach. None for any other. One that was
// packed in a link is surely one of them, so it needs fewer signs.
std::optional<Entry> read_known_record(const Node& object, const ReadOptions& options,
                                       bool was_packed = false);

bool is_fpuzzles_record(const Node& object);

}  // namespace sudoku::formats
