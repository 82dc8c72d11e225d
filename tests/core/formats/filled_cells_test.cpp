#include <map>

#include "tests/core/formats/support.hpp"

namespace sudoku::testing {
namespace {

std::string filled_in(std::string_view text) {
  const Entry entry = read_only_entry(text);
  return to_line({entry.puzzle.value().shape(), entry.filled});
}

// Medium a's solution as a grid of pencil marks, with other marks in some cells.
std::string marks_with(const std::map<int, std::string>& others) {
  std::string text;
  for (int cell = 0; cell < 81; ++cell) {
    text += others.contains(cell) ? others.at(cell) : kMediumSolution.substr(cell, 1);
    text += cell % 9 == 8 ? '\n' : ' ';
  }
  return text;
}

TEST(FilledCells, OfAHodokuLineIncludeThePlayersEntries) {
  const std::string line = ":0000:x:+3+4" + kMedium.substr(2) + ":::";
  EXPECT_EQ(read_lines(line), std::vector{kMedium});
  EXPECT_EQ(filled_in(line), "34" + kMedium.substr(2));
}

TEST(FilledCells, LeaveOutALoneMarkThatAPeerStillHas) {
  std::string expected = kMediumSolution;
  for (const int cell : {0, 1, 55}) expected[cell] = '.';  // r1c2, and the 3s of its row and its column
  EXPECT_EQ(filled_in(marks_with({{1, "34"}})), expected);
}

TEST(FilledCells, AreAllTheLoneMarksIfTheMarksWereNotKeptUp) {
  std::string expected = kMediumSolution;
  std::map<int, std::string> stale;
  for (int cell = 0; cell < 81; cell += 10) {
    stale[cell] = "123456789";
    expected[cell] = '.';
  }
  EXPECT_EQ(filled_in(marks_with(stale)), expected);
}

}  // namespace
}  // namespace sudoku::testing
