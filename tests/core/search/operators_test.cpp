#include "tests/core/search/reference/operators.hpp"

#include <gtest/gtest.h>

#include <set>

#include "core/grid/rules.hpp"
#include "core/search/boxes/box_grid.hpp"
#include "core/search/rows/kernels.hpp"
#include "core/search/unit_filling.hpp"
#include "tests/core/search/problems.hpp"

namespace sudoku::search {
namespace {

Row<1> row_from(std::string_view digits) {
  Row<1> row{};
  for (std::size_t position = 0; position < digits.size(); ++position)
    row.vectors[0][position] = digits[position] - '0';
  return row;
}

std::string digits_of(const Row<1>& row) {
  std::string digits;
  for (int position = 0; position < 9; ++position) digits += symbol_of(row.vectors[0][position]);
  return digits;
}

std::string example_2_with(std::string_view mask) {
  const std::array parents{row_from("847362519"), row_from("912345678"), row_from("479362518")};
  return digits_of(sorting_crossover_row(parents, [&](int position) { return mask[position] - '1'; }));
}

reference::Line line_in(const PackedEgg& egg, int row) {
  reference::Line line{};
  std::copy_n(egg.values_of(row), egg.side(), line.begin());
  return line;
}

PackedEgg packed(const Grid& grid) {
  PackedEgg egg(grid.shape->side());
  for (int cell = 0; cell < grid.shape->cells(); ++cell)
    egg.values_of(cell / egg.side())[cell % egg.side()] = grid[cell];
  return egg;
}

PackedEgg random_egg(const RowDomains& domains, Random& random) {
  PackedEgg egg(domains.side());
  for (int row = 0; row < egg.side(); ++row) fill_unit(domains.sets(), row, random, egg.values_of(row));
  return egg;
}

void expect_permutations_of(const PackedEgg& egg, const Problem& problem) {
  const Grid grid(*problem.givens.shape, egg.to_egg().values);
  const std::vector<int> costs = unit_costs(grid);
  for (int row = 0; row < egg.side(); ++row) ASSERT_EQ(costs[row], 0) << "row " << row;
  for (int cell = 0; cell < grid.shape->cells(); ++cell) {
    if (is_single(problem.domains[cell])) {
      ASSERT_EQ(grid[cell], lowest(problem.domains[cell])) << "cell " << cell;
    }
  }
}

TEST(PaperExample, OneIsPmx) {
  // The paper's last step prints a second 6 where the 5 belongs.
  EXPECT_EQ(digits_of(pmx_row(row_from("847362519"), row_from("912345678"), 3, 8)), "974362518");
  const std::vector<Value> first{8, 4, 7, 3, 6, 2, 5, 1, 9};
  const std::vector<Value> second{9, 1, 2, 3, 4, 5, 6, 7, 8};
  const std::vector<std::vector<Value>> chains{{4, 6, 5, 2}, {7, 1}};
  EXPECT_EQ(pmx_chains(first.data(), second.data(), 3, 8), chains);
}

TEST(PaperExample, TwoIsTheSortingCrossover) {
  EXPECT_EQ(example_2_with("312111223"), "482367951");  // the mask of (10) to (12)
  EXPECT_EQ(example_2_with("312111122"), "482367591");  // the mask of (9)
}

TEST(PaperExample, ThreeNeverMovesTheGiven) {
  Random random(3);
  Grid givens = testing::some_solution(*Shape::of_side(9), random);
  const std::array<Value, 9> candidate{9, 7, 4, 3, 6, 2, 5, 1, 8};
  std::copy(candidate.begin(), candidate.end(), givens.values.begin());
  const PackedEgg before = packed(givens);
  for (const int cell : {0, 1, 2, 4, 5, 6, 7, 8}) givens[cell] = kBlank;
  const RowDomains domains{Domains(givens)};
  std::set<std::string> results;
  for (int trial = 0; trial < 500; ++trial) {
    PackedEgg egg = before;
    feasible_geometric_mutation<1>(egg, domains, random, nullptr);
    EXPECT_EQ(egg.values_of(0)[3], 3);
    results.insert(digits_of(egg.row<1>(0)));
  }
  EXPECT_EQ(results.size(), 28U);  // every pair of the eight open cells
  EXPECT_TRUE(results.contains("964372518"));
}

TEST(RowOperators, MaskWeightsAreKeptToA256th) {
  std::array<int, 3> counts{};
  for (int byte = 0; byte < 256; ++byte) ++counts[MaskWeights(0.55, 0.33).parent_for(byte)];
  EXPECT_EQ(counts, (std::array{141, 84, 31}));
}

TEST(RowOperators, ChainsReachAPermutationThatSwapsCannot) {
  Domains domains(testing::grid_of("1234341221434321"));
  domains[0] = set_of(1) | set_of(2);
  domains[1] = set_of(2) | set_of(3);
  domains[2] = set_of(3) | set_of(1);
  const RowDomains rows(domains);
  Random random(1);
  PackedEgg egg = packed(testing::grid_of("1234341221434321"));
  feasible_geometric_mutation<1>(egg, rows, random, nullptr);
  EXPECT_EQ(line_in(egg, 0), (reference::Line{1, 2, 3, 4}));
  chain_mutation<1>(egg, rows, 2, {}, random, nullptr);
  EXPECT_EQ(line_in(egg, 0), (reference::Line{2, 3, 1, 4}));
}

TEST(UnitFilling, FindsTheOnlyPermutationOrSaysThatThereIsNone) {
  Domains domains{Grid(*Shape::of_side(4))};
  domains[0] = 0b0011;
  domains[1] = 0b0110;
  domains[2] = 0b1100;
  domains[3] = 0b1000;
  Random random(1);
  std::array<Value, 4> values{};
  for (int trial = 0; trial < 20; ++trial) {
    ASSERT_TRUE(fill_unit(domains, 0, random, values.data()));
    EXPECT_EQ(values, (std::array<Value, 4>{1, 2, 3, 4}));
  }
  domains[0] = 0b0110;
  EXPECT_FALSE(fill_unit(domains, 0, random, values.data()));
  EXPECT_EQ(std::set<Value>(values.begin(), values.end()), (std::set<Value>{1, 2, 3, 4}));
  EXPECT_EQ(values[3], 4);
}

class OperatorAtSide : public ::testing::TestWithParam<int> {
 protected:
  const int side = GetParam();
  const Problem problem = testing::some_problem(side, 20);
  const RowDomains domains{problem.domains};
  const RowKernels kernels = kernels_for(domains);
  Random random{7};
  PackedEgg child{side};
  std::vector<RowWork> log;
};
INSTANTIATE_TEST_SUITE_P(Every, OperatorAtSide, ::testing::ValuesIn(kSides),
                         ::testing::PrintToStringParamName());

TEST_P(OperatorAtSide, TheVectorCostIsTheCostOfFigure5) {
  for (int trial = 0; trial < 20; ++trial) {
    PackedEgg egg = random_egg(domains, random);
    expect_permutations_of(egg, problem);
    EXPECT_EQ(domains.count_strays(egg), 0);
    kernels.cost(egg, domains);
    EXPECT_EQ(egg.cost(), cost_of({domains.shape(), egg.to_egg().values}));
  }
}

TEST_P(OperatorAtSide, PmxIsAlgorithm2) {
  for (int trial = 0; trial < 10; ++trial, log.clear()) {
    const PackedEgg first = random_egg(domains, random);
    const PackedEgg second = random_egg(domains, random);
    kernels.pmx(first, second, child, {}, random, &log);
    expect_permutations_of(child, problem);
    for (const RowWork& work : log) {
      EXPECT_EQ(line_in(child, work.row), reference::pmx(line_in(first, work.row), line_in(second, work.row),
                                                         side, work.segment_begin, work.segment_end));
      for (const std::vector<Value>& chain : work.chains) {
        EXPECT_EQ(child.values_of(work.row)[reference::index_of(chain.back(), line_in(second, work.row))],
                  chain[0]);
      }
    }
    kernels.pmx(first, second, child, {&domains}, random, nullptr);
    EXPECT_EQ(domains.count_strays(child), 0);
  }
}

TEST_P(OperatorAtSide, TheSortingCrossoverIsAlgorithm3) {
  for (int trial = 0; trial < 10; ++trial, log.clear()) {
    const std::array eggs{random_egg(domains, random), random_egg(domains, random),
                          random_egg(domains, random)};
    kernels.sorting({&eggs[0], &eggs[1], &eggs[2]}, {0.4, 0.3}, child, {}, random, &log);
    expect_permutations_of(child, problem);
    for (const RowWork& work : log) {
      std::array parents{line_in(eggs[0], work.row), line_in(eggs[1], work.row), line_in(eggs[2], work.row)};
      reference::Line mask{};
      std::copy(work.mask.begin(), work.mask.end(), mask.begin());
      EXPECT_EQ(line_in(child, work.row), reference::sorting_crossover(parents, mask, side));
      for (const Swap& swap : work.swaps)
        std::swap(parents[swap.parent][swap.first], parents[swap.parent][swap.second]);
      for (const reference::Line& parent : parents) EXPECT_EQ(parent, line_in(child, work.row));
    }
    kernels.sorting({&eggs[0], &eggs[1], &eggs[2]}, {0.4, 0.3}, child, {&domains}, random, nullptr);
    EXPECT_EQ(domains.count_strays(child), 0);
  }
}

TEST_P(OperatorAtSide, MutationKeepsToTheDomainsAndLogsWhatTheyForbade) {
  PackedEgg egg = random_egg(domains, random);
  int mutations = 0;
  for (int trial = 0; trial < 100; ++trial, log.clear()) {
    const int longest_chain = trial % 2 == 0 ? 1 : side - 1;
    PackedEgg replayed = egg;
    if (trial % 4 == 0) {
      kernels.mutation(egg, domains, random, &log);
    } else {
      kernels.chain(egg, domains, longest_chain, {}, random, &log);
    }
    ASSERT_EQ(domains.count_strays(egg), 0);
    for (const RowWork& work : log) {
      ++mutations;
      Value* values = replayed.values_of(work.row);
      const ValueSet* sets = &problem.domains.sets[work.row * side];
      const int start = work.swaps[0].first;
      std::vector<int> forbidden;
      for (int other = 0; other < side; ++other) {
        const bool fits = contains(sets[start], values[other]) &&
                          (longest_chain > 1 || contains(sets[other], values[start]));
        if (!fits && !is_single(sets[other])) forbidden.push_back(other);
      }
      EXPECT_EQ(work.forbidden, forbidden);
      EXPECT_LE(static_cast<int>(work.swaps.size()), longest_chain);
      for (const Swap& swap : work.swaps) std::swap(values[swap.first], values[swap.second]);
    }
    ASSERT_EQ(replayed.to_egg(), egg.to_egg());
  }
  expect_permutations_of(egg, problem);
  EXPECT_GT(mutations, 80);
}

TEST_P(OperatorAtSide, ABoxGridKeepsItsPenalisedCostThroughSwaps) {
  const BoxDomains boxes(problem.domains, 3);
  BoxGrid grid(boxes);
  grid.fill(random);
  for (int trial = 0; trial < 100; ++trial) {
    const CellPair pair = grid.random_swap(random);
    const int foretold = grid.penalised_cost() + grid.rise(pair);
    grid.swap(pair);
    int strays = 0;
    for (int cell = 0; cell < side * side; ++cell)
      strays += contains(problem.domains[cell], grid[cell]) ? 0 : 1;
    ASSERT_EQ(grid.penalised_cost(), cost_of({domains.shape(), grid.to_egg().values}) + 3 * strays);
    ASSERT_EQ(grid.penalised_cost(), foretold);
  }
}

}  // namespace
}  // namespace sudoku::search
