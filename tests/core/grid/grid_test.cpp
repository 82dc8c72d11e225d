#include <gtest/gtest.h>

#include <cmath>

#include "core/base/portable_math.hpp"
#include "core/base/random.hpp"
#include "core/grid/clash_9x9.hpp"
#include "core/grid/rules.hpp"
#include "tests/core/support.hpp"

namespace sudoku {
namespace {

using testing::grid_of;

TEST(Shape, BoxesAreWiderThanTall) {
  EXPECT_EQ(Shape::of_side(6)->box_width(), 3);
  EXPECT_EQ(Shape::of_side(8)->box_width(), 4);
  EXPECT_EQ(Shape::of_side(12)->box_height(), 3);
  EXPECT_EQ(Shape::of_side(10), nullptr);
}

TEST(Shape, PeersAreTheOtherCellsOfACellsUnits) {
  for (const int side : kSides) {
    const Shape& shape = *Shape::of_side(side);
    for (int cell = 0; cell < shape.cells(); ++cell) {
      std::set<int> expected;
      for (const int unit : shape.units_of(cell)) {
        expected.insert(shape.cells_of(unit).begin(), shape.cells_of(unit).end());
      }
      ASSERT_EQ(expected.erase(cell), 1);
      ASSERT_EQ(std::set<int>(shape.peers_of(cell).begin(), shape.peers_of(cell).end()), expected);
    }
  }
}

TEST(Line, RefusesWhatIsNotLineForm) {
  EXPECT_EQ(to_line(grid_of("1000..2.....4...")), "1.....2.....4...");
  EXPECT_FALSE(from_line("1.....2.....4.."));
  EXPECT_FALSE(from_line("1.....2.....5..."));
  EXPECT_FALSE(from_line(":" + std::string(255, '.')));
}

TEST(Rules, CostCountsTheValuesMissingFromEachUnit) {
  EXPECT_EQ(cost_of(grid_of("1234341221434321")), 0);
  const Grid swapped = grid_of("3214341221434321");
  EXPECT_EQ(unit_costs(swapped), (std::vector{0, 0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 0}));
  EXPECT_EQ(clashing_cells(swapped), (std::vector{0, 2, 4, 6}));
}

TEST(Rules, AClashNamesBothCells) {
  EXPECT_EQ(find_clash(grid_of("1....1.........."))->message,
            "The givens clash: r1c1 and r2c2 both hold 1 in box 1.");
  EXPECT_FALSE(find_clash(grid_of("1.....1.........")));
}

TEST(Rules, ASolutionKeepsGivensAndPencilMarks) {
  const Grid solution = grid_of("1234341221434321");
  EXPECT_TRUE(solves(solution, {grid_of("1...............")}));
  EXPECT_FALSE(solves(solution, {grid_of("2...............")}));
  EXPECT_FALSE(solves(solution, {grid_of("................"), std::vector<ValueSet>(16, 0b0111)}));
}

TEST(Random, IsUniformEnough) {
  Random random(1);
  std::array<int, 9> counts{};
  for (int draw = 0; draw < 90000; ++draw) ++counts[random.below(9)];
  for (const int count : counts) EXPECT_NEAR(count, 10000, 400);
  EXPECT_TRUE(Chance(1).passes(0xffffffff));
  EXPECT_FALSE(Chance(0).passes(0));
}

TEST(PortableMath, AgreesWithTheStandardLibrary) {
  for (const double x : {1e-9, 0.3, 1.0, 2.5, 77.0}) {
    EXPECT_NEAR(portable::log(x), std::log(x), 1e-13);
    EXPECT_NEAR(portable::exp(-x) / std::exp(-x), 1, 1e-13);
    EXPECT_NEAR(portable::pow(x, -1.5) / std::pow(x, -1.5), 1, 1e-13);
  }
}

TEST(Rules, FindEveryClashOfTwoCellsAt9x9AndNoOther) {
  const Shape& shape = *Shape::of_side(9);
  for (int one = 0; one < 81; ++one) {
    for (int other = 0; other < one; ++other) {
      const bool are_peers =
          one / 9 == other / 9 || one % 9 == other % 9 || shape.box_of(one) == shape.box_of(other);
      for (const int value : {1 + one % 8, 9}) {
        Grid grid(shape);
        grid[one] = grid[other] = value;
        ASSERT_EQ(has_clash_9x9(grid.values.data()), are_peers) << to_line(grid);
        grid[other] = value % 9 + 1;
        ASSERT_FALSE(has_clash_9x9(grid.values.data())) << to_line(grid);
      }
    }
  }
}

TEST(Rules, NoChangeOfOneCellLeavesASolution) {
  const Grid solution =
      grid_of("345871269279653184861429537197346852452718396683592741738264915516937428924185673");
  const Puzzle empty{Grid(*solution.shape)};
  ASSERT_TRUE(solves(solution, empty));
  for (int cell = 0; cell < 81; ++cell) {
    for (int value = 0; value <= 17; ++value) {
      Grid changed = solution;
      changed[cell] = value;
      EXPECT_EQ(solves(changed, empty), value == solution[cell]);
      Puzzle given = empty;
      given.givens[cell] = value;
      EXPECT_EQ(solves(solution, given), value == solution[cell] || value == kBlank);
    }
  }
}

}  // namespace
}  // namespace sudoku
