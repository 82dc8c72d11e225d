// Against public collections: HoDoKu's regression library, and puzzles rated by Sudoku Explainer.
// tests/bench/techniques.bench.js measures the whole of each.
#include <map>
#include <set>

#include "core/exact/check.hpp"
#include "tests/core/techniques/pictures.hpp"

namespace sudoku::techniques::testing {
namespace {

std::vector<std::string> split_at(const std::string& text, char separator) {
  std::vector<std::string> parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
  return parts;
}

// "227" is digit, row and column.
std::vector<Candidate> items_of(const std::string& text) {
  std::vector<Candidate> items;
  for (const std::string& item : split_at(text, ' '))
    items.push_back({(item[1] - '1') * 9 + item[2] - '1', item[0] - '0'});
  return items;
}

TEST(Collections, EveryCaseOfHodokuIsFoundAndSound) {
  const std::vector<std::string> cases = shared_lines("techniques/hodoku-cases.txt");
  if (cases.empty()) GTEST_SKIP() << "../shared is absent";
  std::map<std::string, std::string> names;
  for (const std::string& line : shared_lines("techniques/hodoku-codes.tsv")) {
    names[split_at(line, '\t')[0]] = split_at(line, '\t')[2];
  }
  for (const std::string& line : cases) {
    SCOPED_TRACE(line);
    enum { kCode = 1, kGrid = 3, kDeleted, kRemovals, kPlacements };
    std::vector<std::string> fields = split_at(line + "::", ':');
    const std::string& name = names[split_at(fields[kCode], '-')[0]];
    if (name == "-") continue;
    std::erase(fields[kGrid], '+');
    const Grid grid = grid_of(fields[kGrid]);
    exact::SolutionCounter counter{Domains(grid)};
    counter.advance(INT64_MAX);
    ASSERT_EQ(counter.count(), 1);
    Position position({grid}, Uniqueness::kByFilledCells);
    position.apply({.removals = items_of(fields[kDeleted])});

    const std::vector<Step> steps =
        steps_of(position, {.only = technique(name), .all = true, .described = false});
    EXPECT_EQ(steps.empty(), fields[kCode].ends_with("-x"));
    for (const Step& step : steps_of(position, {.only = technique(name)}))
      expect_true_picture(position, step);
    std::set<Candidate> removed;
    std::set<Candidate> placed;
    for (const Step& step : steps) {
      removed.insert(step.removals.begin(), step.removals.end());
      placed.insert(step.placements.begin(), step.placements.end());
    }
    for (const auto [cell, value] : removed) EXPECT_NE(counter.solutions()[0][cell], value);
    for (const auto [cell, value] : placed) EXPECT_EQ(counter.solutions()[0][cell], value);
    for (const Candidate& item : items_of(fields[kRemovals])) EXPECT_TRUE(removed.contains(item));
    for (const Candidate& item : items_of(fields[kPlacements])) EXPECT_TRUE(placed.contains(item));
  }
}

TEST(Collections, MostRatingsAreExactlyExplainers) {
  const std::vector<std::string> lines = shared_lines("techniques/rated.txt");
  if (lines.empty()) GTEST_SKIP() << "../shared is absent";
  int same = 0;
  for (int index = 0; index < 50; ++index) {
    const Rating ours = path_of(lines[index].substr(0, 81), {.described = false}).rating();
    EXPECT_TRUE(ours.solved);
    same += ours.rating == std::stod(lines[index].substr(82)) ? 1 : 0;
  }
  EXPECT_GE(same, 40);
}

}  // namespace
}  // namespace sudoku::techniques::testing
