#include <gtest/gtest.h>

#include "core/base/random.hpp"
#include "core/exact/bands/choice_point.hpp"
#include "tests/core/support.hpp"

namespace sudoku::testing {
namespace {

using exact::bands::Board;
using exact::bands::ChoicePoint;

// What a board holds after `lives` came of propagating it. A dead board holds nothing of meaning.
std::vector<std::uint32_t> words_of(const Board& board, bool lives) {
  std::vector<std::uint32_t> words;
  for (int at = 0; lives && at < 36; ++at) words.push_back(board.cells[at / 12][at / 4 % 3][at % 4]);
  return words;
}

std::vector<std::uint32_t> propagated_alone(const ChoicePoint& point, bool holds) {
  Board board = point.before();
  point.guess().apply(board, holds);
  const bool lives = board.propagate();
  return words_of(board, lives);
}

// Some processors propagate the two side by side, where a dead one must not disturb the other.
TEST(Bands, AGuessAndItsOppositeEachEndAsIfAlone) {
  Random random(1);
  std::array<int, 4> by_survivors{};
  for (int walk = 0; walk < 200; ++walk) {
    Grid givens = hard_a().givens;
    std::fill(givens.values.begin() + random.below(82), givens.values.end(), kBlank);
    Board board{Domains(givens)};
    for (bool lives = board.propagate(); lives && !board.is_full();) {
      ChoicePoint point(board, {});
      Board opposite = board;
      const bool guess_lives = point.take_guess(board);
      const bool opposite_lives = point.take_opposite(opposite);
      ASSERT_EQ(words_of(board, guess_lives), propagated_alone(point, true));
      ASSERT_EQ(words_of(opposite, opposite_lives), propagated_alone(point, false));
      ++by_survivors[(guess_lives ? 2 : 0) + (opposite_lives ? 1 : 0)];
      if (opposite_lives && (!guess_lives || random.below(2) == 0)) board = opposite;
      lives = guess_lives || opposite_lives;
    }
  }
  for (const int count : by_survivors) EXPECT_GT(count, 0);
}

}  // namespace
}  // namespace sudoku::testing
