#pragma once

#include <optional>
#include <span>

#include "core/formats/entry.hpp"
#include "core/formats/read/plain/row.hpp"

namespace sudoku::formats {

// Lines of sixteen characters are the rows of a 16×16 grid, or 4×4 puzzles.
enum class Width16 { kGrid, kSmallPuzzles, kEither };

// `as_grid` is what the first rows give when read as a grid. Rows of any other width are kGrid.
Width16 classify_width_16(std::span<const Row> rows, const std::optional<Entry>& as_grid,
                          const ReadOptions& options);

Entry ask_for_size(const Row& first);
Entry read_small_puzzle(const Row& row, const ReadOptions& options);

}  // namespace sudoku::formats
