#pragma once

#include <algorithm>
#include <array>
#include <fstream>
#include <string>
#include <string_view>
#include <vector>

#include "core/grid/grid.hpp"
#include "core/grid/paper_puzzles.hpp"
#include "core/grid/puzzle.hpp"

namespace sudoku::testing {

inline Grid grid_of(std::string_view line) { return *from_line(line); }
inline Puzzle hard_a() { return {grid_of(kPaperPuzzles[6].line)}; }

// Three cells of a row share two values, so there is no solution. Singles alone do not notice.
inline Puzzle pigeonholed(int side) {
  Puzzle puzzle{Grid(*Shape::of_side(side))};
  puzzle.candidates.assign(puzzle.shape().cells(), puzzle.shape().all_values());
  std::fill_n(puzzle.candidates.begin(), 3, set_of(1) | set_of(2));
  return puzzle;
}

// The lines of a file under ../shared, or none where that folder is absent and the test must skip.
inline std::vector<std::string> shared_lines(const std::string& path) {
  std::ifstream file(std::string(PROJECT_ROOT) + "/../shared/" + path);
  std::vector<std::string> lines;
  for (std::string line; std::getline(file, line);) lines.push_back(line);
  return lines;
}

}  // namespace sudoku::testing
