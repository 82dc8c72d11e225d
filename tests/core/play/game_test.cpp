#include "core/play/game.hpp"

#include <gtest/gtest.h>

#include "core/base/random.hpp"
#include "core/base/text.hpp"

namespace sudoku::testing {

using namespace play;
using play::Cells;
namespace {

// 1 4 | . .      1 4 | 3 2
// . . | . .      3 2 | 1 4
// ----+----      ----+----
// . . | 2 .      4 1 | 2 3
// 2 . | . 1      2 3 | 4 1
constexpr std::string_view kTiny = "14........2.2..1";
constexpr std::string_view kTinySolution = "1432321441232341";

Puzzle tiny() { return {*from_line(kTiny)}; }
std::string progress_of(const Game& game) { return game.saved().progress; }
std::string centre_of(const Game& game, int cell) { return list_values(game.notes(cell)[Layer::kCentre]); }

void fill_with(Game& game, std::string_view line) {
  for (int cell = 0; cell < std::ssize(line); ++cell) game.write({cell}, Layer::kDigit, line[cell] - '0');
}

std::string fault_of(const SavedGame& saved) {
  const auto game = Game::open(tiny(), saved);
  return game ? "opened" : game.error().message;
}

void move_at_random(Game& game, Random& random) {
  const Shape& shape = game.puzzle().shape();
  Cells cells;
  for (int count = 1 + random.below(3); count > 0; --count)
    cells = with_cell(cells, random.below(shape.cells()));
  const Layer layer = kLayers[random.below(kLayers.size())];
  const int kind = random.below(20);
  if (kind == 0) return game.fill_candidates();
  if (kind == 1) return game.restart();
  if (kind < 6) return game.erase(cells, layer);
  game.write(cells, layer, 1 + random.below(shape.side()), kind % 2 == 0);
}

TEST(Game, AGivenTakesOnlyColours) {
  Game game(tiny());
  for (const Layer layer : kLayers) game.write({0}, layer, 3);
  EXPECT_EQ(progress_of(game), "1-0p3");
  EXPECT_EQ(to_line(game.grid()), kTiny);
}

TEST(Game, AMoveThatChangesNothingIsNoMove) {
  Game game(tiny());
  game.write({2}, Layer::kDigit, 5);
  game.write({}, Layer::kCentre, 1);
  game.erase({2}, Layer::kDigit);
  game.restart();
  EXPECT_EQ(game.saved(), SavedGame{});
}

TEST(Game, AMarkIsAddedUnlessEveryCellHasIt) {
  Game game(tiny());
  game.write({2}, Layer::kCorner, 3);
  game.write({0, 2, 3}, Layer::kCorner, 3);
  EXPECT_EQ(progress_of(game), "1-2c3-3c3");
  game.write({0, 2, 3}, Layer::kCorner, 3);
  EXPECT_EQ(progress_of(game), "");
}

TEST(Game, EraseClearsOneLayerAtATime) {
  Game game(tiny());
  for (const Layer layer : {Layer::kColour, Layer::kCorner, Layer::kCentre, Layer::kDigit})
    game.write({2}, layer, 3);
  EXPECT_EQ(progress_of(game), "1-2d3c3m3p3");
  Game by_colour = game;
  by_colour.erase({2}, Layer::kColour);
  EXPECT_EQ(progress_of(by_colour), "1-2d3c3m3");
  // The digit hides the marks, so it goes first even when marks are being written.
  for (const char* left : {"1-2c3m3p3", "1-2m3p3", "1-2p3", ""}) {
    game.erase({2}, Layer::kCorner);
    EXPECT_EQ(progress_of(game), left);
  }
}

TEST(Game, ADigitTidiesItsPeersOnlyIfAsked) {
  Game game(tiny());
  game.write({3, 4, 14}, Layer::kCentre, 3);
  game.write({7}, Layer::kCorner, 3);
  Game untidy = game;
  game.write({2}, Layer::kDigit, 3);
  untidy.write({2}, Layer::kDigit, 3, false);
  EXPECT_EQ(progress_of(game), "1-2d3-4m3");
  EXPECT_EQ(progress_of(untidy), "1-2d3-3m3-4m3-7c3-14m3");
}

TEST(Game, ADigitThatGoesGivesBackJustTheMarksThatItTook) {
  Game game(tiny());
  game.fill_candidates();
  game.write({5}, Layer::kCentre, 3);  // the player's own deduction
  const std::string before = progress_of(game);
  game.write({7}, Layer::kDigit, 3);
  EXPECT_EQ(centre_of(game, 3), "2");
  game.write({15}, Layer::kColour, 1);
  game.write({15}, Layer::kColour, 1);
  Game corrected = game;
  game.erase({7}, Layer::kDigit);
  EXPECT_EQ(progress_of(game), before);

  corrected.write({14}, Layer::kDigit, 3);
  corrected.write({7}, Layer::kDigit, 4);
  EXPECT_EQ(centre_of(corrected, 3), "2 and 3");
  EXPECT_EQ(centre_of(corrected, 6), "1");  // its column has had a 3 since
}

TEST(Game, FillingInKeepsWhatThePlayerRuledOut) {
  Game game(tiny());
  game.write({7}, Layer::kCentre, 4);
  game.write({7}, Layer::kCentre, 1);
  game.write({5}, Layer::kCentre, 1);  // no candidate at all
  game.fill_candidates();
  EXPECT_EQ(progress_of(game), "1-2m3-3m23-4m3-5m23-6m134-7m4-8m34-9m13-11m34-13m3-14m34");
}

TEST(Game, APuzzlesOwnMarksAreItsStart) {
  Puzzle puzzle = tiny();
  puzzle.candidates.assign(16, 15);
  puzzle.candidates[7] = set_of(2) | set_of(4);
  Game game(puzzle);
  EXPECT_EQ(centre_of(game, 7), "2 and 4");
  EXPECT_EQ(centre_of(game, 6), "");
  EXPECT_EQ(progress_of(game), "");
  game.erase({7}, Layer::kCentre);
  EXPECT_EQ(progress_of(game), "1-7");
  EXPECT_EQ(centre_of(*Game::open(puzzle, game.saved()), 7), "");
  EXPECT_EQ(list_values(game.position().candidates[7]), "2 and 4");
}

TEST(Game, ThePositionHasMarksOrElseWhatIsAllowed) {
  Game game(tiny());
  game.write({2}, Layer::kDigit, 3);
  game.write({5}, Layer::kCentre, 2);
  game.write({6}, Layer::kCorner, 1);
  const Puzzle position = game.position();
  EXPECT_EQ(to_line(position.givens), "143.......2.2..1");
  EXPECT_EQ(list_values(position.candidates[2]), "3");
  EXPECT_EQ(list_values(position.candidates[5]), "2");
  EXPECT_EQ(list_values(position.candidates[6]), "1 and 4");
}

TEST(Game, AStepIsOneMove) {
  Game game(tiny());
  game.write({7}, Layer::kCorner, 2);
  game.apply({.removals = {{6, 4}, {7, 2}}, .placements = {{2, 3}}});
  EXPECT_EQ(progress_of(game), "1-2d3-6m1-7m4");
  game.undo();
  EXPECT_EQ(progress_of(game), "1-7c2");
}

TEST(Game, AStepThatRemovesAnEntryErasesIt) {
  Game game(tiny());
  game.write({3}, Layer::kDigit, 3);
  game.apply({.removals = {{3, 3}}});
  EXPECT_EQ(progress_of(game), "");
}

TEST(Game, OnlyAValidCompletionWinsAndAnyDoes) {
  Game game(tiny());
  fill_with(game, "1432321441232331");
  EXPECT_FALSE(game.is_solved());
  fill_with(game, kTinySolution);
  EXPECT_TRUE(game.saved().solved);
  for (const std::string_view line : {kTinySolution, std::string_view("1234341221434321")}) {
    Game open({*from_line("1...............")});
    fill_with(open, line);
    EXPECT_TRUE(open.is_solved());
  }
}

TEST(Game, OtherProgressIsAMoveThatCanBeUndone) {
  Game game(tiny());
  game.write({2}, Layer::kDigit, 3);
  EXPECT_FALSE(game.has_passed("1-4d3"));
  EXPECT_FALSE(game.go_to("1-4d3"));
  EXPECT_TRUE(game.go_to("1-4d7"));
  EXPECT_EQ(progress_of(game), "1-4d3");
  game.undo();
  EXPECT_EQ(progress_of(game), "1-2d3");
  EXPECT_TRUE(game.has_passed("1-4d3"));
  game.write({3}, Layer::kDigit, 2);
  EXPECT_FALSE(game.can_redo());
  EXPECT_FALSE(game.has_passed("1-4d3"));
}

TEST(Game, DamagedTextIsRefusedWithItsPlace) {
  EXPECT_EQ(fault_of({"2-2d3"}), "has version 2, but this release reads version 1");
  EXPECT_EQ(fault_of({"1-0d3"}), "writes in r1c1, which is a given");
  EXPECT_TRUE(has(fault_of({"x-2d3"}), "in place of its version"));
  for (const char* item : {"16d1", "2d5", "2d12", "2d", "d1", "2m21", "2pA", "2x1", "2m1d1", "99999999999d1"})
    EXPECT_TRUE(has(fault_of({join({"1-3d2-", item})}), quote(item))) << item;
  EXPECT_EQ(fault_of({"1-2d3", ".-2d9"}), "has a damaged undo history");
  EXPECT_EQ(fault_of({"1-2d3", "", "-2"}), "has a damaged undo history");
}

TEST(Game, UndoAndRedoRetraceAnyMovesThroughTheTextFormAtEverySize) {
  Random random(1);
  for (const int side : kSides) {
    Puzzle puzzle{Grid(*Shape::of_side(side))};
    puzzle.givens[1] = side;
    Game game(puzzle);
    std::vector<std::string> path{""};
    for (int count = 0; count < 300 / side; ++count) {
      move_at_random(game, random);
      if (progress_of(game) != path.back()) path.push_back(progress_of(game));
    }
    const auto reopened = Game::open(puzzle, game.saved());
    ASSERT_TRUE(reopened) << reopened.error().message;
    for (int cell = 0; cell < side * side; ++cell) ASSERT_EQ(reopened->notes(cell), game.notes(cell));
    game = *reopened;
    EXPECT_TRUE(game.has_passed(path[path.size() / 2]));
    for (std::size_t at = path.size() - 1; at > 0; --at) {
      game.undo();
      ASSERT_EQ(progress_of(game), path[at - 1]) << side;
    }
    EXPECT_FALSE(game.can_undo());
    while (game.can_redo()) game.redo();
    EXPECT_EQ(game.saved(), reopened->saved());
  }
}

TEST(Game, ALongHistoryLosesOnlyItsOldestMoves) {
  Game game({Grid(*Shape::of_side(25))});
  for (int count = 0; count < 7; ++count) {
    game.fill_candidates();
    game.restart();
  }
  const SavedGame saved = game.saved();
  EXPECT_LE(saved.undo.size(), kLongestHistory);
  EXPECT_GT(saved.undo.size(), kLongestHistory / 2);
  game = *Game::open(game.puzzle(), saved);
  game.undo();
  EXPECT_EQ(size_of(game.notes(624)[Layer::kCentre]), 25);
}

TEST(Selection, TheCursorIsTheLastCell) {
  EXPECT_EQ(with_cell({4, 2, 7}, 2), (Cells{4, 7, 2}));
  EXPECT_EQ(without_cell({4, 2, 7}, 7), (Cells{4, 2}));
  const Cells all = with_all_cells({4, 2}, *Shape::of_side(4));
  EXPECT_EQ(all.size(), 16);
  EXPECT_EQ(all.back(), 2);
}

}  // namespace
}  // namespace sudoku::testing
