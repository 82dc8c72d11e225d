#pragma once

#include <functional>
#include <optional>

#include "core/formats/entry.hpp"
#include "core/formats/read/structured/tree.hpp"

namespace sudoku::formats {

using CellText = std::function<std::string_view(const Node&)>;

// A scalar's text, or an object's value.
std::string_view plain_cell_text(const Node& cell);

// Reads an array of cells, or an array of rows of cells. The entry has its line.
Entry read_tree_grid(const Node& array, const ReadOptions& options,
                     const CellText& text_of = plain_cell_text);

// Whether these are the boxes, as a label a cell or as lists of cells or of [row, column] pairs.
bool lists_the_boxes(const Node& regions, const Shape& shape);

// Reads an object of ipuz, f-puzzles, SudokuPad or sudoku.coach. None for any other.
std::optional<Entry> read_known_record(const Node& object, const ReadOptions& options);

// The variant that an object's keys or its "type" name, if any.
std::string_view variant_of_record(const Node& object);

}  // namespace sudoku::formats
