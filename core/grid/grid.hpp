#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/grid/shape.hpp"

namespace sudoku::inline grid {

// A value or a blank in every cell.
struct Grid {
  explicit Grid(const Shape& of) : shape(&of), values(of.cells(), kBlank) {}
  Grid(const Shape& of, std::vector<Value> filled) : shape(&of), values(std::move(filled)) {}

  Value& operator[](int cell) { return values[cell]; }
  Value operator[](int cell) const { return values[cell]; }
  bool operator==(const Grid&) const = default;

  const Shape* shape;
  std::vector<Value> values;
};

// Line form: a character a cell, row by row, with "." for a blank and letters for the values above 9.
std::string to_line(const Grid& grid);
// Whether the grid holds every value that `start`, a grid of the same size, holds.
bool extends(const Grid& grid, const Grid& start);

// Strict line form, with "." or "0" for a blank. Text from users goes through core/formats instead.
std::optional<Grid> from_line(std::string_view line);
// The same for a grid whose shape is known, which may be one that only a variant has.
std::optional<Grid> from_line(std::string_view line, const Shape* shape);

}  // namespace sudoku::inline grid
