#include "tests/core/formats/support.hpp"

namespace sudoku::testing {

using namespace formats;
namespace {

std::string spelled(const Grid& grid, std::string_view symbols) {
  std::string line;
  for (const Value value : grid.values) line += symbols[value];
  return line;
}

TEST(Alphabets, AreToldApartByTheirSymbols) {
  const Grid grid = sample_grid(16, 45, 1);
  for (const char* symbols : {".123456789ABCDEFG", "0123456789abcdefg", ".0123456789ABCDEF",
                              "-ABCDEFGHIJKLMNOP", "0abcdefghijklmnop"}) {
    EXPECT_EQ(read_lines(spelled(grid, symbols)), std::vector{to_line(grid)}) << symbols;
    EXPECT_EQ(read_lines(in_rows(spelled(grid, symbols), 16)), std::vector{to_line(grid)}) << symbols;
  }
  const Grid largest = sample_grid(25, 45, 1);
  EXPECT_EQ(read_lines(in_rows(spelled(largest, ".ABCDEFGHIJKLMNOPQRSTUVWXY"), 25)),
            std::vector{to_line(largest)});
}

TEST(Alphabets, TwelveIsOneCellAmongNumbers) {
  for (const int side : {12, 16, 25}) {
    const Grid grid = sample_grid(side, 45, 2);
    std::string text;
    for (int cell = 0; cell < side * side; ++cell)
      text += std::to_string(grid[cell]) + (cell % side == side - 1 ? "\n" : " ");
    EXPECT_EQ(read_lines(text), std::vector{to_line(grid)});
    EXPECT_EQ(read_lines(replace_all(text, "\n", " ")), std::vector{to_line(grid)});
  }
}

TEST(Alphabets, AZeroThatMayBeEitherIsAQuestion) {
  const Grid grid = sample_grid(16, 100, 3);
  const std::string text = spelled(grid, ".0123456789ABCDEF");
  const Entry entry = read_only_entry(text);
  EXPECT_TRUE(says(entry.error, "Set the option alphabet to 0-F"));
  ASSERT_EQ(entry.choices.size(), 2U);
  EXPECT_EQ(read_lines(text, {.alphabet = entry.choices[0].value}), std::vector{to_line(grid)});
  EXPECT_EQ(read_lines(text, {.alphabet = entry.choices[1].value}), std::vector{replace_all(text, "0", ".")});
}

TEST(Alphabets, OursIsTheDefaultAndSaysSo) {
  const std::string line = "AB" + std::string(254, '.');
  const Entry entry = read_only_entry(line);
  EXPECT_EQ(entry.puzzle->givens[0], 10);
  EXPECT_TRUE(says(entry.notes.at(0), "set the option alphabet to A-P"));
  EXPECT_EQ(read_only_entry(line, {.alphabet = "A-P"}).puzzle->givens[0], 1);
  EXPECT_EQ(read_only_entry(line, {.alphabet = "0-F"}).puzzle->givens[0], 11);
  EXPECT_TRUE(read_only_entry("1G" + line.substr(2)).notes.empty());
}

TEST(Sixteens, SmallPuzzlesClashAsOneGrid) {
  std::string text;
  std::vector<std::string> lines;
  for (int seed = 0; seed < 16; ++seed) text += lines.emplace_back(to_line(sample_grid(4, 40, seed))) + '\n';
  EXPECT_EQ(read_lines(text), lines);
  EXPECT_EQ(read_only_entry(text, {.size = 16}).puzzle->shape().side(), 16);
}

TEST(Sixteens, WhatMayBeEitherIsAQuestion) {
  const std::string text = in_rows("1" + std::string(255, '.'), 16);
  EXPECT_TRUE(says(read_only_entry(text).error, "Set the option size to 16 or to 4"));
  EXPECT_EQ(read_lines(text, {.size = 16}).size(), 1U);
  EXPECT_EQ(read_lines(text, {.size = 4}).size(), 16U);
}

}  // namespace
}  // namespace sudoku::testing
