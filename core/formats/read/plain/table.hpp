#pragma once

#include <optional>
#include <span>

#include "core/formats/entry.hpp"
#include "core/formats/read/plain/row.hpp"

namespace sudoku::formats {

// Reads these rows as one grid of this shape, leaving out labels, empty margins and spacers. None if the rows
// do not have that shape. It sets the entry's line and format.
std::optional<Entry> read_table(std::span<const Row* const> rows, RowStyle style, const Shape& shape,
                                const ReadOptions& options);

}  // namespace sudoku::formats
