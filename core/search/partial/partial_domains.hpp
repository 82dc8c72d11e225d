#pragma once

#include "core/search/method.hpp"
#include "core/search/partial/partial_grid.hpp"

namespace sudoku::search {

// The filtered domains, indexed for partial grids: what all the eggs of a run have in common. It never
// changes, so checkpoints share it.
struct PartialDomains {
  // A cell's row, column and box, each counted from 0, and its place among the box's cells.
  struct Coordinates {
    std::uint8_t row;
    std::uint8_t column;
    std::uint8_t box;
    std::uint8_t place;
  };

  explicit PartialDomains(const Problem& problem);

  const Shape& shape;
  // The givens, and the cells that have one value left and do not clash.
  PartialGrid fixed;
  // The values that each other cell may take beside the fixed ones; none for a fixed cell.
  std::vector<ValueSet> sets;
  std::vector<Coordinates> coordinates;
  std::array<std::uint32_t, kMaxSide> rows_of_box{};  // a bit for each row that crosses the box
  std::array<std::uint32_t, kMaxSide> columns_of_box{};
};

}  // namespace sudoku::search
