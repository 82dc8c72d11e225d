#pragma once

#include <gtest/gtest.h>

#include <sstream>

#include "core/techniques/path.hpp"
#include "tests/core/support.hpp"

namespace sudoku::techniques::testing {

using namespace sudoku::testing;

inline const Technique* technique(std::string_view name) { return *find_technique(name); }

inline std::vector<Step> steps_of(const Position& position, const Query& query = {}) {
  StepSearch search(position, query);
  search.advance(INT64_MAX);
  return search.steps();
}

inline Path path_of(std::string_view line, const Query& query = {}) {
  Path path(Position({grid_of(line)}, Uniqueness::kByFilledCells), query);
  path.advance(INT64_MAX);
  return path;
}

// "1r2c3 4r5c6"
inline std::string spelled(const Shape& shape, const std::vector<Candidate>& candidates) {
  std::string text;
  for (const auto [cell, value] : candidates) {
    text += (text.empty() ? "" : " ") + (symbol_of(value) + shape.cell_name(cell));
  }
  return text;
}

// An empty grid with every candidate, but for what a sketch says. In "r1c2=34 5@row1:23", r1c2 has only 3 and
// 4, and 5 has only the second and third places of row 1.
inline Puzzle sketched(int side, const std::string& sketch) {
  Puzzle puzzle{Grid(*Shape::of_side(side))};
  const Shape& shape = puzzle.shape();
  puzzle.candidates.assign(shape.cells(), shape.all_values());
  std::istringstream words(sketch);
  for (std::string word; words >> word;) {
    const std::size_t split = word.find_first_of("=:");
    ValueSet listed = 0;
    for (const char digit : word.substr(split + 1)) listed |= set_of(digit - '0');
    if (word[split] == '=') {
      puzzle.candidates[(word[1] - '1') * side + word[3] - '1'] &= listed;
      continue;
    }
    const int unit = std::string_view("rcb").find(word[2]) * side + word[split - 1] - '1';
    for (int place = 0; place < side; ++place) {
      if (!contains(listed, place + 1))
        puzzle.candidates[shape.cells_of(unit)[place]] &= ~set_of(word[0] - '0');
    }
  }
  return puzzle;
}

}  // namespace sudoku::techniques::testing
