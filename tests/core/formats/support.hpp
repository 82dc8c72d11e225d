#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "core/base/random.hpp"
#include "core/base/text.hpp"
#include "core/formats/reader.hpp"
#include "tests/core/support.hpp"

namespace sudoku::testing {

using namespace formats;

inline const std::string kEasy(kPaperPuzzles[0].line);
inline const std::string kMedium(kPaperPuzzles[3].line);
inline const std::string kMediumSolution =
    "345871269279653184861429537197346852452718396683592741738264915516937428924185673";

// Each entry's line form, or its message.
inline std::vector<std::string> read_lines(std::string_view text, const ReadOptions& options = {}) {
  std::vector<std::string> lines;
  for (const Entry& entry : read_puzzles(text, options))
    lines.push_back(entry.ok() ? to_line(entry.puzzle->givens) : entry.message());
  return lines;
}

inline Entry read_only_entry(std::string_view text, const ReadOptions& options = {}) {
  const std::vector<Entry> entries = read_puzzles(text, options);
  EXPECT_EQ(entries.size(), 1U) << text << ::testing::PrintToString(read_lines(text, options));
  return entries[0];
}

inline ::testing::AssertionResult says(const std::string& message, std::string_view part) {
  return ::testing::AssertionResult(has(message, part)) << message;
}

inline std::string in_rows(const std::string& line, int side) {
  std::string rows;
  for (std::size_t at = 0; at < line.size(); at += side) rows += line.substr(at, side) + '\n';
  return rows;
}

// A puzzle that keeps about this share of a full grid.
inline Grid sample_grid(int side, int percent, std::uint32_t seed) {
  const Shape& shape = *Shape::of_side(side);
  Random random(seed);
  Grid grid(shape);
  for (int cell = 0; cell < shape.cells(); ++cell) {
    const int row = shape.row_of(cell);
    const int shift = row % shape.box_height() * shape.box_width() + row / shape.box_height();
    if (random.below(100) < percent) grid[cell] = (shift + shape.column_of(cell) + seed) % side + 1;
  }
  return grid;
}

}  // namespace sudoku::testing
