#include "tests/core/formats/support.hpp"

namespace sudoku::testing {

using namespace formats;
namespace {

using Lines = std::vector<std::string>;

std::string with_zeros(const std::string& line) { return replace_all(line, ".", "0"); }
std::string message_of(std::string_view text) { return read_only_entry(text).message(); }

TEST(OneLine, TakesEveryBlank) {
  for (const char* blank : {"0", "_", "*", "x", "X", "-", "+", "·", "０"}) {
    EXPECT_EQ(read_lines(replace_all(kMedium, ".", blank)), Lines{kMedium}) << blank;
    EXPECT_EQ(read_lines(replace_all(in_rows(kMedium, 9), ".", blank)), Lines{kMedium}) << blank;
  }
  EXPECT_EQ(read_lines(replace_all(replace_all(kMedium, "...", "…"), "7", "７")), Lines{kMedium});
}

TEST(OneLine, KeepsItsTitleAsWritten) {
  EXPECT_EQ(read_only_entry("7: " + kMedium + " # 1/2 done (it's hard)").puzzle->title,
            "7 1/2 done (it's hard)");
}

TEST(OneLine, NamesAWrongLength) {
  EXPECT_EQ(message_of(kMedium.substr(1)), "Line 1: The puzzle has 80 cells, but a grid of 9×9 has 81.");
  EXPECT_TRUE(says(message_of(kMedium + "."), "82 cells"));
  EXPECT_TRUE(says(message_of(kMedium.substr(1) + " 5"), "80 cells"));
  EXPECT_TRUE(says(message_of("123"), "3 cells"));
  for (const int length : {16, 36, 64}) EXPECT_TRUE(says(message_of(kEasy.substr(0, length)), "of 81 cells"));
  EXPECT_TRUE(says(message_of(kEasy.substr(0, 40) + " " + kEasy.substr(40)), "follows cell 40"));
}

TEST(OneLine, NamesAStrayCharacter) {
  for (const std::string stray : {"?", "Z", "a", "#", "é", "/"}) {
    EXPECT_TRUE(
        says(message_of(kMedium.substr(0, 40) + stray + kMedium.substr(41)), "r5c5 holds \"" + stray + '"'));
  }
}

TEST(OneLine, KeepsAPuzzleWhoseGivensClash) {
  const Entry entry = read_only_entry("55" + kMedium.substr(2));
  EXPECT_EQ(entry.error, "The givens clash: r1c1 and r1c2 both hold 5 in row 1.");
  EXPECT_TRUE(entry.puzzle);
}

TEST(OneLine, SaysWhatASpreadsheetDid) {
  EXPECT_TRUE(says(message_of("4.3E+80"), "spreadsheet"));
  EXPECT_TRUE(says(message_of("4,30021E+78;" + kMediumSolution), "spreadsheet"));
  EXPECT_TRUE(says(message_of(with_zeros(kEasy).substr(2)), "leading zeros"));
  EXPECT_TRUE(says(message_of(with_zeros(kMedium).substr(10) + "," + kMediumSolution), "leading zeros"));
}

TEST(Batch, ABadLineIsReportedAndTheOthersAreRead) {
  for (const std::string& bad :
       {kEasy.substr(5), kEasy.substr(0, 20), std::string("not a puzzle"), std::string("12345")}) {
    const Lines lines = read_lines(join({kEasy, "\n", bad, "\n", kMedium, "\n", bad}));
    ASSERT_EQ(lines.size(), 4U) << bad;
    EXPECT_EQ(lines[0], kEasy);
    EXPECT_TRUE(lines[1].starts_with("Line 2: ")) << lines[1];
    EXPECT_EQ(lines[2], kMedium);
    EXPECT_TRUE(lines[3].starts_with("Line 4: ")) << lines[3];
  }
}

TEST(Batch, EachPuzzleMayHaveATitle) {
  const auto entries = read_puzzles("Easy a\n" + kEasy + "\nMedium a\n" + kMedium);
  ASSERT_EQ(entries.size(), 2U);
  EXPECT_EQ(entries[1].puzzle->title, "Medium a");
  EXPECT_EQ(entries[1].line, 4);
}

TEST(Batch, GridsNeedNothingBetweenThem) {
  std::string text;
  Lines expected;
  for (int copy = 0; copy < 20; ++copy) {
    for (const std::string& line : {kEasy, kMedium}) {
      text += in_rows(line, 9);
      expected.push_back(line);
    }
  }
  EXPECT_EQ(read_lines(text), expected);
}

TEST(Batch, EntriesArriveBeforeTheEnd) {
  for (const std::string& puzzle : {kEasy + "\n", in_rows(kEasy, 9), "{\"puzzle\":\"" + kEasy + "\"}\n"}) {
    Reader reader;
    for (int copy = 0; copy < 50; ++copy) reader.feed(puzzle);
    EXPECT_GT(reader.take().size(), 30U);
  }
}

TEST(Grids, AFaultNamesItsLine) {
  const std::string rows = in_rows(kEasy, 9);
  EXPECT_EQ(message_of("Title\n" + rows.substr(0, 30) + rows.substr(31)),
            "Line 5: Row 4 has 8 cells, but the grid's other rows have 9.");
  EXPECT_TRUE(says(message_of(rows.substr(1)), "Line 1: Row 1 has 8 cells"));
  EXPECT_TRUE(says(message_of(rows.substr(10)), "has 8 rows"));
  EXPECT_TRUE(says(message_of(rows + rows.substr(0, 10)), "has 10 rows"));
  EXPECT_TRUE(says(message_of(rows.substr(0, 21) + "?" + rows.substr(22)), "Line 3: Cell r3c2 holds \"?\""));
  EXPECT_TRUE(says(message_of(in_rows(std::string(100, '.'), 10)), "10 rows of 10"));
  EXPECT_TRUE(says(message_of("1,,,\n,,,\n,12,,\n,,,"), "Line 3: Cell r3c2 holds \"12\""));
}

TEST(Grids, EmptyMarginsAreLeftOutUnlessTheyHideTheGridsPlace) {
  EXPECT_EQ(read_lines(",,,,\n,1,,,4\n,,4,,\n,2,,,3\n,,1,,\n,,,,"), Lines{"1..4.4..2..3.1.."});
  EXPECT_TRUE(says(message_of(",,,\n1,,,4\n,,,\n,,,\n,,,"), "where the grid starts"));
}

TEST(Grids, SurviveWhatPeopleAddToThem) {
  const std::string rows = in_rows(kEasy, 9);
  for (const std::string& text :
       {rows.substr(0, 20) + " \n" + rows.substr(20), replace_all(rows, "\n", "\n\n"), "No. 12345\n" + rows,
        "2024\n" + rows + "7.2", "> " + replace_all(rows, "\n", "\n> "),
        "Title\n----------------\n" + kEasy + "\nHard", "[1] easy " + kEasy}) {
    EXPECT_EQ(read_lines(text), Lines{kEasy}) << text;
  }
}

TEST(Grids, SurviveWhatSpreadsheetsAddToThem) {
  std::string unused_rows;
  for (int row = 0; row < 200; ++row) unused_rows += ",,,\n";
  EXPECT_EQ(read_lines("1.0,,,4E+00\n,4.00,,\n2,,,3\n,1,,\n" + unused_rows), Lines{"1..4.4..2..3.1.."});
  EXPECT_EQ(read_lines(kEasy + ",,,\n" + unused_rows.substr(0, 16)), Lines{kEasy});
  EXPECT_TRUE(says(message_of("1,#DIV/0!,,,,\n" + replace_all(std::string(5, '\n'), "\n", ",,,,,\n")),
                   "r1c2 holds \"#DIV/0!\""));
}

TEST(Grids, AShortGridDoesNotBorrowFromTheNext) {
  const Lines lines = read_lines(in_rows(kEasy, 9).substr(10) + "\n" + in_rows(kMedium, 9));
  ASSERT_EQ(lines.size(), 2U);
  EXPECT_TRUE(says(lines[0], "has 8 rows"));
  EXPECT_EQ(lines[1], kMedium);
}

TEST(SecondGrid, IsASolutionAStateOrAnotherPuzzle) {
  const std::string first = in_rows(kMedium, 9) + "\n";
  const std::string state = kMediumSolution.substr(0, 9) + kMedium.substr(9);
  EXPECT_TRUE(says(read_only_entry(first + in_rows(kMediumSolution, 9)).notes.at(0), "solution"));
  EXPECT_TRUE(says(read_only_entry(first + "Saved state:\n" + in_rows(state, 9)).notes.at(0), "saved state"));
  EXPECT_TRUE(says(read_puzzles(first + in_rows(state, 9)).at(1).notes.at(0), "may be a saved state"));
  EXPECT_EQ(read_lines(first + in_rows(kEasy, 9)), (Lines{kMedium, kEasy}));
  EXPECT_EQ(read_lines(std::string(81, '.') + "\n" + kMediumSolution).size(), 2U);
}

TEST(Marks, APlayersEntryIsNotAGiven) {
  const Entry entry = read_only_entry("1 u2 34 34\n34 34 12 12\n234 134 1234 1234\n234 134 1234 1234");
  EXPECT_EQ(to_line(entry.puzzle->givens), "1...............");
  EXPECT_EQ(entry.puzzle->domains()[1], set_of(2));
}

TEST(Json, ABadLineIsReportedAndTheOthersAreRead) {
  const std::string good = "{\"puzzle\":\"" + kEasy + "\"}\n";
  for (const std::string& bad :
       {good.substr(0, 40), std::string("{\"puzzle\":[1,2"), std::string("{\"puzzle\":null}")}) {
    const Lines lines = read_lines(join({good, bad, "\n", good}));
    ASSERT_EQ(lines.size(), 3U) << bad;
    EXPECT_TRUE(lines[1].starts_with("Line 2: ")) << lines[1];
    EXPECT_EQ(lines[2], kEasy);
  }
  EXPECT_TRUE(says(message_of("[[1,0,0,0],\n[0,0,0],\n[0,0,0,0],\n[0,0,0,0]]"), "Line 2: Row 2 has 3 cells"));
}

TEST(Json, LongCollectionsKeepTheirOrder) {
  std::string many;
  for (int copy = 0; copy < 800; ++copy) many += '"' + kEasy + "\",";
  const Lines lines = read_lines("{\"first\":[\"" + kMedium + "\"],\"puzzles\":[" + many +
                                 "\"short\"],\"solutions\":[" + many + "]}");
  ASSERT_EQ(lines.size(), 802U);
  EXPECT_EQ(lines[0], kMedium);
  EXPECT_EQ(lines[800], kEasy);
  EXPECT_TRUE(says(lines[801], "\"short\" is not a puzzle"));
}

TEST(Documents, DeepNestingIsHarmless) {
  EXPECT_TRUE(says(message_of(std::string(100000, '[')), "nested more than 64 deep"));
  std::string boards;
  for (int depth = 0; depth < 60; ++depth) boards += "{\"board\":";
  EXPECT_TRUE(says(message_of(boards + "1" + std::string(60, '}')), "holds no puzzle"));
  std::string xml;
  for (int depth = 0; depth < 50000; ++depth) xml += "<a>";
  EXPECT_TRUE(says(message_of(xml), "The XML cannot be read"));
}

TEST(Documents, XmlNamesTheLineOfABadGame) {
  const Lines lines =
      read_lines("<opensudoku>\n<game data='" + kEasy + "'/>\n<game data='" + kEasy + "1'/>\n</opensudoku>");
  EXPECT_EQ(lines, (Lines{kEasy, "Line 3: The puzzle has 82 cells, but a grid of 9×9 has 81."}));
}

std::string html_with_second_cell(std::string_view cell) {
  return join({"<table><tr><td>1<td>", cell,
               "<td><td><tr><td><td><td><td><tr><td><td><td>2<td><tr><td><td><td><td>4</table>"});
}

TEST(Documents, EntitiesAreDecoded) {
  const Lines with_three{"13........2....4"};
  for (const char* three : {"&#51;", "&#x33;", "&#X33;", "&#0000051;", "&#51", "&#65299;", "&#xFF13;",
                            "&nbsp3", "<input value='&#x33;'>", "<img alt='&#65299;'>"})
    EXPECT_EQ(read_lines(html_with_second_cell(three)), with_three) << three;
  for (const char* blank : {"&nbsp;", "&NBSP", "&#160;", "&#xA0;", "&emsp;", "&middot;", "&ndash;", "&zwnj;"})
    EXPECT_EQ(read_lines(html_with_second_cell(blank)), Lines{"1.........2....4"}) << blank;
  EXPECT_EQ(read_lines("{|\n| 1 || &#x33; || . || .\n|-\n| . || . || . || .\n|-\n"
                       "| . || . || 2 || .\n|-\n| . || . || . || 4\n|}\n"),
            with_three);
}

TEST(Documents, AnUnknownEntityIsNotABlank) {
  for (const char* unknown : {"&foo;", "&sup3;", "&", "&#;", "&#x;", "&#1;", "&#xD800;", "&#99999999999;"})
    EXPECT_TRUE(says(message_of(html_with_second_cell(unknown)), "Cell r1c2 holds \"&")) << unknown;
}

TEST(Links, AShortOneSaysHowToExport) {
  for (const char* link : {"https://sudokupad.app/abc123xyz0", "https://sudoku.coach/en/s/AbCd",
                           "https://f-puzzles.com/?id=y2abcdef", "https://example.org/s/abc"}) {
    EXPECT_TRUE(says(message_of(link), "export the puzzle")) << link;
  }
  EXPECT_TRUE(says(message_of("3x3db#529619113385357"), "random seed"));
  EXPECT_EQ(read_lines("Source: https://sudokupad.app/abc123xyz0\n" + kEasy), Lines{kEasy});
}

TEST(Links, ASentencesPunctuationIsNotACell) {
  const std::string site = "https://www.sudokuwiki.org/sudoku.htm?bd=";
  for (const std::string& text :
       {join({"See (", site, kEasy, ")."}), site + with_zeros(kEasy) + ".", site + kEasy}) {
    EXPECT_EQ(read_lines(text), Lines{kEasy}) << text;
  }
}

TEST(Input, WithoutAPuzzleSaysWhatItIs) {
  EXPECT_TRUE(says(message_of(""), "no puzzle"));
  EXPECT_TRUE(says(message_of("# nothing\n"), "no puzzle"));
  EXPECT_TRUE(says(message_of("hello world"), "\"hello world\" is not a puzzle"));
  EXPECT_TRUE(says(message_of("\x89PNG\r\n\x1a\n"), "picture"));
  EXPECT_TRUE(says(message_of("PK\3\4 and so on"), "save the sheet as CSV"));
  EXPECT_TRUE(says(message_of(std::string(100, '\0')), "binary"));
  EXPECT_TRUE(says(read_only_entry(kEasy, {.alphabet = "hex"}).error, "1-G, 0-F or A-P"));
}

}  // namespace
}  // namespace sudoku::testing
