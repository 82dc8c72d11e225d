#pragma once

#include <functional>
#include <optional>

#include "core/formats/read/rules/review.hpp"

namespace sudoku::formats {

using CellText = std::function<std::string_view(const Node&)>;

// A scalar's text, or an object's value.
std::string_view plain_cell_text(const Node& cell);

// Reads an array of cells, or an array of rows of cells. What else the cells hold goes to the review. It sets
// the entry's line.
Entry read_tree_grid(const Node& array, const ReadOptions& options, Review& review,
                     const CellText& text_of = plain_cell_text);

// Reads triples, objects that name their row and column, or an object with keys such as "r1c2". None for
// any other value. `side` is 0 unless the file states it.
std::optional<Entry> read_listed_cells(const Node& list, int side, Review& review);

}  // namespace sudoku::formats
