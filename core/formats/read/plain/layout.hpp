#pragma once

#include <span>

#include "core/formats/read/plain/row.hpp"

// What the blank lines, borders and spacing of a text show: where a grid ends, and how its boxes lie.
namespace sudoku::formats {

// How many rows come before the break that ends a grid of this shape. Other breaks lie inside it.
std::size_t run_length(std::span<const Row* const> rows, const Shape& shape);

// For a shape whose boxes are wider than tall: whether these rows of one grid are drawn with theirs the other
// way up.
bool shows_tall_boxes(std::span<const Row* const> rows, const Shape& shape);

}  // namespace sudoku::formats
