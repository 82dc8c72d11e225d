#include "tests/core/formats/support.hpp"

namespace sudoku::testing {
namespace {

const std::string kHard(kPaperPuzzles[6].line);
const std::string kOther(kPaperPuzzles[7].line);

std::string triples_of(const std::string& line, std::string_view before = "") {
  std::string text;
  for (int cell = 0; cell < 81; ++cell) {
    if (line[cell] != '.')
      text += join({before, cell / 9 + 1, ",", cell % 9 + 1, ",", line.substr(cell, 1), "\n"});
  }
  return text;
}

TEST(Collections, AbuttingGridsAreJudgedByTheirOwnBoxes) {
  std::string text;
  for (int seed = 0; seed < 30; ++seed) {
    // Turning a grid about its diagonal makes its boxes tall.
    const std::string wide = to_line(sample_grid(6, 50, seed));
    for (int cell = 0; cell < 36; ++cell)
      text += join({wide.substr(cell % 6 * 6 + cell / 6, 1), cell % 6 == 5   ? "\n"
                                                             : cell % 2 == 1 ? "|"
                                                                             : ""});
  }
  const std::vector<Entry> entries = read_puzzles(text);
  ASSERT_EQ(entries.size(), 30U);
  for (const Entry& entry : entries) {
    EXPECT_TRUE(entry.ok()) << entry.message();
    EXPECT_EQ(listed(entry.notes), "The boxes were read as taller than wide.");
  }
}

TEST(Collections, OneBadGridTakesNoNeighbourWithIt) {
  const std::string rows = in_rows(kEasy, 9);
  const std::pair<std::string, const char*> faults[]{{rows.substr(0, 10) + rows.substr(20), "has 8 rows"},
                                                     {rows + ".........\n", "has 10 rows"},
                                                     {rows.substr(0, 40) + rows.substr(41), "has 8 cells"},
                                                     {"?" + rows.substr(1), "holds \"?\""}};
  for (const char* between : {"", "\n", "========\n", "---------\n", "#\n", "Next\n"}) {
    for (const auto& [bad, cause] : faults) {
      // With nothing between the grids, a row too many may as well be the next one's.
      if (between[0] == '\0' && has(cause, "10")) continue;
      for (const int count : {3, 16}) {
        for (const int place : {0, 1, count - 1}) {
          std::string text;
          for (int at = 0; at < count; ++at)
            text +=
                join({at > 0 ? between : "", at == place ? bad : in_rows(at % 2 == 0 ? kHard : kOther, 9)});
          const std::vector<std::string> lines = read_lines(text);
          ASSERT_EQ(std::ssize(lines), count) << place << ' ' << between << cause;
          for (int at = 0; at < count; ++at)
            ASSERT_TRUE(says(lines[at], at == place   ? cause
                                        : at % 2 == 0 ? kHard
                                                      : kOther))
                << count << ' ' << place << ' ' << between << cause;
        }
      }
    }
  }
}

// The paper's nine puzzles, repeated, with nothing between them and one row left out.
TEST(Collections, AMissingRowIsBlamedOnItsOwnGrid) {
  for (const int count : {9, 27}) {
    for (int place = 0; place < 9; ++place) {
      std::vector<std::string> expected;
      std::string text;
      for (int at = 0; at < count; ++at)
        text += in_rows(expected.emplace_back(kPaperPuzzles[at % 9].line), 9);
      text.erase((9 * place + 4) * 10, 10);
      expected[place] = join({"Line ", 9 * place + 1, ": This grid has 8 rows, but rows of 9 cells need 9."});
      EXPECT_EQ(read_lines(text), expected) << count << " grids, at " << place;
    }
  }
}

TEST(Collections, AMatrixThatIsNeverClosedLeavesTheNext) {
  std::string cells;
  for (const char symbol : kEasy) cells += {symbol == '.' ? '0' : symbol, ' '};
  const std::vector<std::string> lines = read_lines(join({"A = [", cells, "\nB = [", cells, "];"}));
  ASSERT_EQ(lines.size(), 2U);
  EXPECT_TRUE(says(lines[0], "never closed"));
  EXPECT_EQ(lines[1], kEasy);
}

TEST(Collections, ListsOfCellsArePartedByABlankLineOrAnId) {
  const std::vector both{kEasy, kMedium};
  EXPECT_EQ(read_lines(triples_of(kEasy) + "\n" + triples_of(kMedium)), both);
  EXPECT_EQ(read_lines("puzzle_id,row,col,value\n" + triples_of(kEasy, "1,") + triples_of(kMedium, "2,")),
            both);
}

TEST(Collections, AListedCellThatCannotBeNamesItsLine) {
  const std::string list = triples_of(kMedium);
  EXPECT_EQ(read_only_entry(list + "2,2,5").message(),
            "Line 29: Row 2, column 2 cannot hold 5: it already holds 7.");
  EXPECT_TRUE(says(read_only_entry(list + "10,1,5").message(),
                   "Line 29: Row 10, column 1 cannot hold 5: the grid is 9×9"));
}

TEST(Collections, ADamagedLineSpoilsItsListOfCells) {
  const std::string list = triples_of(kMedium);
  const std::string first = list.substr(0, 60);
  const std::string rest = list.substr(60);
  EXPECT_EQ(read_only_entry("row,col,value\n1,NaN,3\n" + list).message(),
            "Line 2: \"1,NaN,3\" is not a row, a column and a value.");
  EXPECT_TRUE(says(read_only_entry(first + "1,1\n" + rest).message(), "Line 11: \"1,1\" is not"));
  EXPECT_TRUE(says(read_only_entry("1,1,?\n" + list).message(), "Line 1: \"1,1,?\" is not"));
  EXPECT_EQ(read_lines("Week 3, day 2\n" + list), std::vector{kMedium});
  EXPECT_TRUE(says(read_only_entry(list + "1,1,?\n").message(), "Line 29: "));
  EXPECT_EQ(read_lines("row,col,value\n(m),(m),(kg)\n" + replace_all(list, "\n", ".0\n")),
            std::vector{kMedium});
}

TEST(Collections, ATripleUnderAWiderHeaderIsNotACell) {
  EXPECT_EQ(read_only_entry("id,row,col,value\n" + triples_of(kMedium, "1,") + "1,1,3\n").message(),
            "Line 30: \"1,1,3\" is not a row, a column and a value.");
  EXPECT_FALSE(read_only_entry("INSERT INTO givens (id, r, c, v) VALUES (1,2,3)\n").ok());
}

TEST(Collections, ATablesIdsBecomeTitles) {
  for (const std::string id : {"7", "a-17", "550e8400-e29b-41d4-a716-446655440000", "No. 5, \"\"hard\"\""}) {
    const Entry entry = read_only_entry(
        join({"id,quizzes,solutions,rating\n\"", id, "\",", kMedium, ",", kMediumSolution, ",2.2"}));
    ASSERT_TRUE(entry.ok()) << entry.error;
    EXPECT_EQ(entry.puzzle->title, replace_all(id, "\"\"", "\""));
  }
}

TEST(Collections, ALongYamlListIsReadInParts) {
  Reader reader;
  reader.feed("puzzles:\n");
  for (int copy = 0; copy < 1200; ++copy) reader.feed("  - name: a\n    grid: " + kEasy + "\n");
  const std::size_t early = reader.take().size();
  reader.finish();
  EXPECT_GT(early, 900U);
  EXPECT_EQ(early + reader.take().size(), 1200U);
}

TEST(Collections, AGridBeyondTheSizesIsOneError) {
  for (const int side : {36, 49}) {
    for (const char* between : {" ", ","}) {
      std::string text;
      for (int cell = 0; cell < side * side; ++cell)
        text += join({cell % 5 < 2 ? cell * 7 % side + 1 : 0, cell % side == side - 1 ? "\n" : between});
      EXPECT_TRUE(says(read_only_entry(text).error, join({side, " rows of ", side, " cells"})));
    }
  }
}

}  // namespace
}  // namespace sudoku::testing
