#include "core/formats/writer.hpp"

#include "tests/core/formats/support.hpp"

namespace sudoku::testing {

using namespace formats;
namespace {

TEST(Writer, EveryFormatReadsBackAtEverySize) {
  for (const Format& format : export_formats()) {
    std::vector<Puzzle> puzzles;
    std::vector<std::string> lines;
    for (const int side : kSides) {
      for (const int percent : {100, 0, 3, 45}) {
        puzzles.push_back({sample_grid(side, percent, puzzles.size())});
        lines.push_back(to_line(puzzles.back().givens));
        ASSERT_EQ(read_lines(format.write(puzzles.back())), std::vector{lines.back()})
            << format.write(puzzles.back());
      }
    }
    std::string collection;
    for (const Puzzle& puzzle : puzzles)
      collection.append(collection.empty() ? "" : format.separator).append(format.write(puzzle));
    EXPECT_EQ(read_lines(collection), lines) << format.name;
  }
}

TEST(Writer, JsonAndLinksKeepMarksAndAnyTitle) {
  Puzzle puzzle{grid_of(kMedium), Domains(grid_of(kMedium)).sets, "Killer \"<b>\" \\ & 100% é?"};
  puzzle.candidates[0] = set_of(3) | set_of(9);
  puzzle.candidates[1] = 0;
  for (const Format& format : export_formats()) {
    const bool is_refused = check_writable(format, puzzle).has_value();
    EXPECT_EQ(is_refused, format.name.starts_with("fpuzzles"));
    if (is_refused) continue;
    const Entry entry = read_only_entry(format.write(puzzle));
    EXPECT_EQ(*entry.puzzle == puzzle, format.keeps_marks) << format.name;
  }
}

// From an empty grid to a full one, and with only the values that are digits, or only those that are letters.
TEST(Writer, WhatIsWrittenReadsBackWhole) {
  const char* titles[]{
      "",         "Killer",  "Anti-knight practice", "Sudoku X", "12345", "0",       "null", "\"A\", b",
      "Rules: 1", "iagonal", "6x6 vertical",         "[[1,2",    "#1",    "Solution"};
  Random random(11);
  for (int round = 0; round < 280; ++round) {
    const int percents[]{0, 1, 10, 50, 100};
    Puzzle puzzle{sample_grid(kSides[round % kSides.size()], percents[random.below(5)], round)};
    const int kept = random.below(4);
    bool has_given = false;
    for (Value& value : puzzle.givens.values) {
      if ((kept == 0 && value > 9) || (kept == 1 && value <= 9) || (kept == 2 && has_given)) value = kBlank;
      has_given |= value != kBlank;
    }
    puzzle.title = titles[random.below(std::size(titles))];
    if (random.below(3) == 0) puzzle.candidates = Domains(puzzle.givens).sets;
    for (const Format& format : export_formats()) {
      const std::string text = format.write(puzzle);
      const Entry entry = read_only_entry(text);
      ASSERT_TRUE(entry.ok()) << text << entry.message();
      ASSERT_EQ(to_line(entry.puzzle->givens), to_line(puzzle.givens)) << text;
      if (format.keeps_marks || format.name == "sdk") {
        ASSERT_EQ(entry.puzzle->title, puzzle.title) << text;
      }
      if (format.name.starts_with("fpuzzles")) {  // which cannot say that every cell has every mark
        ASSERT_EQ(entry.puzzle->domains(), puzzle.domains()) << text;
      } else if (format.keeps_marks) {
        ASSERT_EQ(entry.puzzle->candidates, puzzle.candidates) << text;
      }
    }
  }
}

TEST(Writer, DrawsBoxes) {
  const Puzzle puzzle{grid_of("1..4.4..2..3....")};
  EXPECT_EQ((*find_format("grid"))->write(puzzle), "1 . | . 4\n. 4 | . .\n----+----\n2 . | . 3\n. . | . .\n");
  EXPECT_EQ((*find_format("ss"))->write(puzzle), "1.|.4\n.4|..\n-----\n2.|.3\n..|..\n");
  EXPECT_EQ((*find_format("csv"))->write(puzzle), "1,,,4\n,4,,\n2,,,3\n,,,\n");
  EXPECT_TRUE(says(find_format("pdf").error().message, "line, grid, sdk, ss, csv, json, link"));
}

}  // namespace
}  // namespace sudoku::testing
