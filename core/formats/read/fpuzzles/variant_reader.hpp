#pragma once

#include "core/formats/entry.hpp"
#include "core/formats/read/structured/tree.hpp"

namespace sudoku::formats {

// An f-puzzles object with its rules. None if it states no rule but the classic ones.
std::optional<Entry> read_fpuzzles_variant(const Node& record);

}  // namespace sudoku::formats
