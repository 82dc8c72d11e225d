#include "tests/core/formats/support.hpp"

namespace sudoku::testing {
namespace {

// Mostly puzzles, and now and then a line that the quick way must hand back to the usual readers.
std::string random_list_line(Random& random, const std::string& last) {
  const std::string puzzle = to_line(sample_grid(9, 20 + random.below(60), random.below(9)));
  const std::string with_zeros = replace_all(puzzle, ".", "0");
  const std::vector<std::string> odd_ones{
      last,
      kMedium + "\n" + kMediumSolution,
      with_zeros,
      with_zeros.substr(0, 40) + puzzle.substr(40),
      "123456789" + std::string(8, '0') + std::string(64, '0'),
      "123456789456" + std::string(69, '0'),
      "11" + puzzle.substr(2),
      "A" + puzzle.substr(1),
      puzzle.substr(1),
      puzzle + " rated 3",
      "111222333111222333111222333444555666444555666444555666777888999777888999777888999",
      std::string(81, '.'),
      "",
      "Some title",
      "7",
      "# a comment",
      "# Solution:",
      "# Diagonal Sudoku\n" + puzzle + "\n" + kEasy + "\n# Classic Sudoku",
      "size: 16\n" + puzzle + "\n" + kEasy + "\n# Classic Sudoku",
  };
  return random.below(4) == 0 ? odd_ones[random.below(std::ssize(odd_ones))] : puzzle;
}

// A space after a line changes nothing, except that the line is no longer bare.
TEST(BareLines, ReadAsTheyDoTheUsualWay) {
  Random random(1);
  for (int text = 0; text < 30; ++text) {
    std::string bare;
    std::string line = kEasy;
    for (int count = 0; count < 100; ++count) bare += (line = random_list_line(random, line)) + '\n';
    std::vector<Entry> expected = read_puzzles(replace_all(bare, "\n", " \n"));
    ASSERT_GT(expected.size(), 50U);
    ASSERT_EQ(read_puzzles(bare), expected) << bare;

    std::vector<Entry> visited;
    Reader reader({}, [&](const Entry& entry) { visited.push_back(entry); });
    reader.feed(bare);
    reader.finish();
    for (std::size_t at = 0; at < expected.size(); ++at) expected[at].number = at + 1;
    ASSERT_EQ(visited, expected) << bare;
  }
}

TEST(BareLines, GoOnAfterARelease) {
  Reader reader;
  for (int round = 0; round < 10; ++round) {
    reader.feed(join({kEasy, "\n", kMedium, "\n"}));
    reader.release();
    ASSERT_EQ(reader.take().size(), 2U);
  }
}

}  // namespace
}  // namespace sudoku::testing
