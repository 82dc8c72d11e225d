#pragma once

#include "core/formats/read/plain/diagnosis.hpp"

namespace sudoku::formats {

// Reads the first of several grids with nothing between them. `is_open` says that more rows may follow.
Reading read_first_of_several(std::span<const Row* const> run, bool is_open, RowStyle style,
                              const Shape& shape, const ReadOptions& options);

}  // namespace sudoku::formats
