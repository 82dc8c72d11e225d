#pragma once

#include <optional>
#include <vector>

#include "core/base/result.hpp"
#include "core/grid/grid.hpp"
#include "core/grid/puzzle.hpp"

namespace sudoku::inline grid {

// The values that each unit lacks, counted as in the paper's Figure 5.
std::vector<int> unit_costs(const Grid& grid);
// Their sum: 0 for a full grid with no clash.
int cost_of(const Grid& grid);

// The cells that hold the same value as a peer.
std::vector<int> clashing_cells(const Grid& grid);
// The same under a puzzle's rules, and with the cells of each clue that is full and wrong.
std::vector<int> clashing_cells(const Grid& grid, const Rules& rules);
// The givens that repeat a value in one of the puzzle's rows, columns or regions.
std::vector<int> clashing_givens(const Puzzle& puzzle);
// Names the first two cells that clash, if any do.
std::optional<Error> find_clash(const Grid& grid);
// The same for a puzzle's givens. A variant's regions take the place of the boxes.
std::optional<Error> find_clash(const Puzzle& puzzle);

// Whether the grid is full, has no clash, and keeps the puzzle's givens, pencil marks and clues.
bool solves(const Grid& grid, const Puzzle& puzzle);

}  // namespace sudoku::inline grid
