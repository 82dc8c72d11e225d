#pragma once

#include <span>

#include "core/formats/read/plain/row.hpp"

// What the blank lines, borders and spacing of a text show: where a grid ends, and how its boxes lie.
namespace sudoku::formats {

// How many rows come before the blank line or border that ends a grid of this shape. Those that only part its
// bands are passed over.
std::size_t run_length(std::span<const Row* const> rows, const Shape& shape);

// Our boxes are wider than tall where they are not square. This says whether the borders or spacing of a
// grid's rows show boxes that are taller than wide.
bool shows_tall_boxes(std::span<const Row* const> rows, const Shape& shape);

}  // namespace sudoku::formats
