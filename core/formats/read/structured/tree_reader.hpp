#pragma once

#include <vector>

#include "core/formats/entry.hpp"
#include "core/formats/read/structured/tree.hpp"

namespace sudoku::formats {

// The puzzles in a tree, each with its line: a grid, a record that holds one, or any collection of those.
// If it must be a puzzle, anything else gives an error; otherwise it gives nothing.
std::vector<Entry> find_puzzles(const Node& root, bool must_be_puzzle, const ReadOptions& options);

// Reads and removes the finished items of values that are still open.
std::vector<Entry> drain_puzzles(std::vector<Node>& open_values, const ReadOptions& options);

}  // namespace sudoku::formats
