#include "tests/core/formats/files.hpp"

namespace sudoku::testing {
namespace {

std::map<std::string, std::string> every_file() {
  auto files = files_in(PROJECT_ROOT "/tests/fixtures/inputs");
  for (const std::string folder : {"medium-a", "marks", "variants"}) {
    for (auto& [name, text] : files_in(PROJECT_ROOT "/tests/core/formats/samples/" + folder))
      files[join({folder, "/", name})] = text;
  }
  return files;
}

// Each entry's givens and marks, or its error, with no regard to case.
std::vector<std::string> readings_of(std::string_view text) {
  std::vector<std::string> readings;
  for (const Entry& entry : read_puzzles(text))
    readings.push_back(entry.ok() ? to_line(entry.puzzle->givens) +
                                        ::testing::PrintToString(entry.puzzle->domains().sets)
                                  : lower_case(entry.error));
  return readings;
}

TEST(SavedForms, EncodingsAndLineEndingsDoNotMatter) {
  for (const auto& [name, text] : files_in(PROJECT_ROOT "/tests/fixtures/inputs")) {
    const std::vector<Entry> entries = read_puzzles(text);
    const std::string windows = replace_all(text, "\n", "\r\n");
    for (const std::string& saved :
         {windows, replace_all(text, "\n", "\r"), "\uFEFF" + text, std::string(trim_end(text, "\n")),
          as_utf16("\uFEFF" + windows, false), as_utf16("\uFEFF" + text, true), as_utf16(text, false),
          as_utf16("\uFEFF" + text, true, 4)}) {
      ASSERT_TRUE(read_puzzles(saved) == entries) << name;
    }
    EXPECT_EQ(readings_of("# Caf\xE9\n\n" + text), readings_of(text)) << name;
  }
}

TEST(SavedForms, LetterCaseDoesNotMatter) {
  int compared = 0;
  for (const auto& [name, text] : every_file()) {
    // In these programs' codes, a letter's case is a part of the data.
    if (has(text, "N4I") || has(name, "sudokupad") || has(name, "exchange-short") || has(name, "solo"))
      continue;
    std::string upper = text;
    for (char& symbol : upper) symbol = to_upper(symbol);
    EXPECT_EQ(readings_of(upper), readings_of(text)) << name;
    EXPECT_EQ(readings_of(lower_case(text)), readings_of(text)) << name;
    ++compared;
  }
  EXPECT_GT(compared, 180);
}

}  // namespace
}  // namespace sudoku::testing
