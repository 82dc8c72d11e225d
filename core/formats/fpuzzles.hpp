#pragma once

#include <array>
#include <string>
#include <string_view>

#include "core/grid/puzzle.hpp"

// What the reader and the writer of f-puzzles' JSON both know of it.
namespace sudoku::formats {

inline constexpr std::string_view kDrawingKeys = "line circle rectangle text cage";
// f-puzzles keeps a cell's colour in this field of the cell. We keep it as a Drawing with this key.
inline constexpr std::string_view kShadeKey = "c";

inline constexpr std::array<std::pair<std::string_view, Direction>, 4> kDiagonalDirections{
    {{"UL", {-1, -1}}, {"UR", {-1, 1}}, {"DL", {1, -1}}, {"DR", {1, 1}}}};

// Any puzzle, classic or not, as one object on one line.
std::string write_fpuzzles(const Puzzle& puzzle);
// The address at which f-puzzles opens that object.
std::string write_fpuzzles_link(const Puzzle& puzzle);

}  // namespace sudoku::formats
