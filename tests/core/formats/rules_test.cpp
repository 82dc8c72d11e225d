#include "tests/core/formats/files.hpp"

namespace sudoku::testing {
namespace {

using Cases = std::initializer_list<std::pair<std::string, const char*>>;

const std::string kSixBySix = "46....1...6...4....5.1..3......15..3";

std::string record_with(std::string_view fields) {
  return join({"{\"puzzle\": \"", kMedium, "\", ", fields, "}"});
}
std::string notes_of(const Entry& entry) { return listed(entry.notes); }

void expect_refusal(const std::string& text, std::string_view rule) {
  const Entry entry = read_only_entry(text);
  EXPECT_FALSE(entry.puzzle) << text;
  EXPECT_TRUE(says(entry.error, join({"(", rule, ")"}))) << text;
}

TEST(Rules, AHeadingThatNamesAVariantRefusesThePuzzle) {
  for (const auto& [heading, rule] :
       Cases{{"Anti Knight", "anti-knight"},
             {"Sudoku, Anti-Knight", "anti-knight"},
             {"NON-CONSECUTIVE", "non-consecutive"},
             {"Sudoku-X #4", "diagonal"},
             {"Odd/Even Sudoku", "odd-even"},
             {"Greater Than Sudoku", "greater-than"},
             {"KillerSudoku12", "killer"},
             {"Morning puzzle (diagonal)", "diagonal"},
             {"hyper_9x9", "windoku"},
             {"Variant: anti-king", "anti-king"},
             {"Latin square", "Latin square"},
             {"#C Antiknight", "anti-knight"},
             {"Rules: no equal digits a king's move apart", "anti-king"},
             {"Rules:\nNormal rules.\nDigits on the grey line rise.\n", "Digits on the grey line rise"}}) {
    expect_refusal(heading + "\n" + in_rows(kMedium, 9), rule);
  }
}

TEST(Rules, ASentenceThatStatesOneRefusesThePuzzleAbove) {
  for (const auto& [sentence, rule] : Cases{{"Both diagonals must contain 1-9.", "diagonal"},
                                            {"Each diagonal contains 1 to 9.", "diagonal"},
                                            {"Shaded cells must be prime.", "Shaded cells must be prime"}}) {
    expect_refusal(in_rows(kMedium, 9) + sentence, rule);
  }
  EXPECT_EQ(read_lines(in_rows(kMedium, 9) + "Each row, column and box must contain the digits 1-9."),
            std::vector{kMedium});
}

TEST(Rules, AHarmlessWordDoesNot) {
  for (const std::string heading :
       {"A real killer", "Knightsbridge Gazette 12", "Hyperion Sudoku", "Difficulty: Killer",
        "Symmetry: diagonal", "#A Killer Joe", "King Sudoku Weekly", "Greater London 5", "Even harder Sudoku",
        "Classic Sudoku, not a killer", "Sudoku 9 x 9", "# diagonal symmetry", "Author: John Knight",
        "X-Wing practice"}) {
    EXPECT_EQ(read_lines(heading + "\n" + in_rows(kMedium, 9)), std::vector{kMedium}) << heading;
  }
  EXPECT_EQ(read_lines(in_rows(kMedium, 9) + "\nTry our Killer Sudoku too"), std::vector{kMedium});
  EXPECT_TRUE(says(notes_of(read_only_entry("A real killer\n" + kMedium)), "hint at a variant (killer)"));
}

TEST(Rules, AFieldThatIsOrMayBeARuleRefusesThePuzzle) {
  for (const auto& [fields, rule] : Cases{
           {R"("meta": {"options": {"antiKing": true}})", "anti-king"},
           {R"("constraints": ["rows", "columns", "boxes", "zigzag"])", "zigzag"},
           {R"("rules": {"boxes": true, "diagonal": true})", "diagonal"},
           {R"("rules": "Normal rules apply. Digits in the corners are prime.")",
            "Digits in the corners are prime"},
           {R"("snakes": [{"cells": ["R1C1", "R1C2"]}])", "snakes"},
           {R"("anti_bishop": true)", "anti_bishop"},
           {R"("type": "Killer9x9")", "killer"},
           {R"("even": [[0, 1]])", "odd-even"},
           {R"("boxes": false)", "Latin square"},
           {R"("description": "Cells a knight's move apart cannot hold the same digit.")", "anti-knight"}}) {
    expect_refusal(record_with(fields), rule);
  }
}

TEST(Rules, AHarmlessFieldPassesInSilence) {
  for (const char* fields :
       {R"("symmetry": "diagonal", "difficulty": "killer", "author": "Arrow")",
        R"("cages": [], "diagonal": false, "killerCages": null)", R"("rules": "Normal sudoku rules apply.")",
        R"("rules": {"standard": true, "antiKnight": false})", R"("type": "Default9x9", "boxes": "3x3")"}) {
    const Entry entry = read_only_entry(record_with(fields));
    EXPECT_TRUE(entry.ok()) << fields << entry.error;
    EXPECT_EQ(notes_of(entry), "") << fields;
  }
}

TEST(Rules, AnyOtherFieldGetsANote) {
  const std::string rows = in_rows(kMedium, 9);
  for (const std::string& text :
       {record_with(R"("wibble": 3)"), record_with(R"("metadata": {"wibble": [1, 2]})"),
        record_with(R"("mode": "wibble")"), record_with(R"("rules": "Wibble as you like.")"),
        "wibble: 3\n" + rows, rows + "wibble = 3", "[Puzzle]\n" + rows + "[Wibble]\n",
        "info:\n  wibble: 3\npuzzle: " + kMedium,
        "<sudoku wibble='3'><givens>" + kMedium + "</givens></sudoku>",
        "<opensudoku><game data='" + kMedium + "' wibble='3'/></opensudoku>",
        "puzzle,wibble\n" + kMedium + ",3", "https://example.org/?wibble=3&grid=" + kMedium}) {
    const Entry entry = read_only_entry(text);
    EXPECT_TRUE(entry.ok()) << text << entry.error;
    EXPECT_TRUE(says(lower_case(notes_of(entry)), "wibble")) << text;
  }
  EXPECT_TRUE(says(notes_of(read_only_entry("#Z 12\n" + rows)), "\"#z\" is not known"));
}

TEST(Rules, AVariantTakesNoNeighbourWithIt) {
  for (const std::string& text :
       {join({kEasy, "\n\nKiller Sudoku\n", kMedium, "\n", kMediumSolution, "\n\nPuzzle 3\n", kEasy}),
        join({"id,puzzle,variant\n1,", kEasy, ",classic\n2,", kMedium, ",killer\n3,", kEasy, ","}),
        join({"- puzzle: ", kEasy, "\n- puzzle: ", kMedium, "\n  cages: [[1, 2]]\n- puzzle: ", kEasy}),
        join({"puzzle: ", kEasy, "\n---\npuzzle: ", kMedium, "\nvariant: killer\n---\npuzzle: ", kEasy}),
        join({"[\"", kEasy, "\", ", record_with(R"("cages": [[1, 2]])"), ", \"", kEasy, "\"]"})}) {
    const std::vector<std::string> lines = read_lines(text);
    ASSERT_EQ(lines.size(), 3U) << text;
    EXPECT_EQ(lines[0], kEasy) << text;
    EXPECT_TRUE(says(lines[1], "(killer)")) << text;
    EXPECT_EQ(lines[2], kEasy) << text;
  }
}

TEST(Rules, OneThatComesAfterALongListIsStillTold) {
  std::string many;
  for (int copy = 0; copy < 800; ++copy) many += '"' + kEasy + "\",";
  EXPECT_TRUE(says(read_lines("{\"puzzles\":[" + many + "],\"variant\":\"diagonal\"}").back(), "(diagonal)"));
  for (const std::string& line : read_lines("{\"constraints\":[\"diagonal\"],\"puzzles\":[" + many + "]}"))
    ASSERT_TRUE(says(line, "(diagonal)"));
}

TEST(Rules, TallBoxesAreNeverReadAsWideOnes) {
  const std::string rows = in_rows(kSixBySix, 6);
  std::string latex;
  for (std::size_t cell = 0; cell < 36; ++cell)
    latex += join({kSixBySix.substr(cell, 1), cell % 6 == 5 ? "\\\\\n" : "&"});
  for (const std::string& text :
       {replace_all(in_rows(std::string(36, '.'), 6), "......", "..|..|.."),
        rows.substr(0, 21) + "======\n" + rows.substr(21), "Boxes: 3 rows by 2 columns\n" + rows,
        "{\"grid\": \"" + kSixBySix + "\", \"box_rows\": 3}",
        "{\"width\": 2, \"height\": 3, \"board\": \"" + kSixBySix + "\"}",
        kSixBySix + " 112233112233112233445566445566445566",
        "\\begin{tabular}{|cc|cc|cc|}\n" + latex + "\\end{tabular}"}) {
    const Entry entry = read_only_entry(text);
    ASSERT_TRUE(entry.puzzle && !entry.puzzle->rules.classic()) << text;
    EXPECT_EQ(list_rules(entry.puzzle->rules.variant()), "tall boxes") << text;
    EXPECT_TRUE(says(listed(entry.notes), "taller than wide")) << text;
  }
  EXPECT_EQ(read_lines("{\"grid\": \"" + kSixBySix + "\", \"boxWidth\": 3, \"boxHeight\": 2}"),
            std::vector{kSixBySix});
}

TEST(Rules, AnXcsp3InstanceMayHoldMoreThanTheClassicOnes) {
  const std::string classic = file_bytes(PROJECT_ROOT "/tests/fixtures/inputs/xcsp3-instance.xml");
  const auto with = [&](std::string_view constraint) {
    return replace_all(classic, "</constraints>", join({constraint, "</constraints>"}));
  };
  expect_refusal(with("<sum><list> x[0][0] x[0][1] </list><condition> (eq,5) </condition></sum>"), "killer");
  expect_refusal(with("<intension> lt(x[0][0],x[0][1]) </intension>"), "intension");
  expect_refusal(with("<allDifferent> x[1..3][1..3] </allDifferent>"), "extra regions");
  expect_refusal(classic.substr(0, classic.find("<group")) + classic.substr(classic.find("<instantiation")),
                 "Latin square");
}

}  // namespace
}  // namespace sudoku::testing
