#include "core/search/partial/refill.hpp"

#include <gtest/gtest.h>

#include "core/filter/gac.hpp"
#include "core/search/partial/strong_propagation.hpp"
#include "tests/core/search/propagating_support.hpp"

namespace sudoku::search {
namespace {

using namespace testing::propagating;

ValueSet plain_candidates(const Grid& grid, int cell) {
  ValueSet values = grid[cell] == kBlank ? grid.shape->all_values() : 0;
  for (const int peer : grid.shape->peers_of(cell)) {
    if (grid[peer] != kBlank) values &= ~set_of(grid[peer]);
  }
  return values;
}

// Singles, and perhaps locked candidates, straight from their definitions.
struct PlainBoard {
  PlainBoard(const Grid& givens, bool with_locked) : shape(*givens.shape), grid(givens), locks(with_locked) {
    for (int cell = 0; cell < shape.cells(); ++cell) candidates.push_back(plain_candidates(grid, cell));
  }

  void place(int cell, Value value) {
    grid[cell] = value;
    candidates[cell] = 0;
    for (const int peer : shape.peers_of(cell)) candidates[peer] &= ~set_of(value);
  }

  void place_if_single(int cell) {
    if (is_single(candidates[cell])) place(cell, lowest(candidates[cell]));
    for (const int unit : shape.units_of(cell)) {
      ValueSet hidden = candidates[cell];
      for (const int other : shape.cells_of(unit)) hidden &= other == cell ? hidden : ~candidates[other];
      if (hidden != 0) place(cell, lowest(hidden));
    }
  }

  // What `unit` has only inside `other` leaves the rest of `other`.
  void strike_locked(int unit, int other) {
    const auto lies_in = [&](int cell, int within) {
      return shape.units_of(cell)[within / shape.side()] == within;
    };
    ValueSet inside = 0;
    ValueSet outside = 0;
    for (const int cell : shape.cells_of(unit)) (lies_in(cell, other) ? inside : outside) |= candidates[cell];
    for (const int cell : shape.cells_of(other)) {
      if (!lies_in(cell, unit)) candidates[cell] &= ~(inside & ~outside);
    }
  }

  void propagate() {
    for (std::vector<ValueSet> before; before != candidates;) {
      before = candidates;
      for (int cell = 0; cell < shape.cells(); ++cell) place_if_single(cell);
      for (int pair = 0; locks && pair < shape.units() * shape.units(); ++pair) {
        strike_locked(pair / shape.units(), pair % shape.units());
      }
    }
  }

  const Shape& shape;
  Grid grid;
  bool locks;
  std::vector<ValueSet> candidates;
};

// Reveals a solution's values one at a time, and compares the two boards after each.
template <class Board>
void expect_same_propagation(Board& board, const PartialGrid& grid, PlainBoard plain) {
  const Grid solution = patterned_solution(plain.shape);
  for (Random random(1);;) {
    plain.propagate();
    ASSERT_EQ(grid.to_egg().values, plain.grid.values);
    bool has_pair = false;
    for (int cell = 0; cell < plain.shape.cells(); ++cell) {
      ASSERT_EQ(board.at(cell), plain.candidates[cell]);
      has_pair = has_pair || size_of(board.at(cell)) == 2;
    }
    const int cell = board.most_constrained_cell(random);
    ASSERT_EQ(cell < 0, grid.cost() == 0);
    if (cell < 0) return;
    EXPECT_EQ(size_of(board.at(cell)) == 2, has_pair);
    board.choose(cell, solution[cell]);
    plain.place(cell, solution[cell]);
  }
}

TEST(RefillBoards, CandidatesFindExactlyTheSinglesAtEverySize) {
  for (const int side : kSides) {
    const Problem problem = thinned_problem(*Shape::of_side(side), side == 25 ? 0.5 : 0.3);
    const PartialDomains domains(problem);
    Candidates board(domains, domains.fixed);
    Random random(side);
    board.place_singles(random);
    expect_same_propagation(board, board.grid(), {problem.givens, false});
  }
}

TEST(RefillBoards, Candidates9x9FindExactlyTheSinglesAndLockedCandidates) {
  for (int percent = 10; percent < 50; ++percent) {
    const Problem problem = thinned_problem(*Shape::of_side(9), percent / 100.0);
    const PartialDomains domains(problem);
    PartialGrid grid = domains.fixed;
    Candidates9x9 board(domains, Candidates9x9::planes_of(domains), grid);
    board.propagate();
    expect_same_propagation(board, grid, {problem.givens, true});
  }
}

// The filter gac and the plain board take turns until neither finds anything.
TEST(RefillBoards, StrongPropagationFindsExactlyTheHallSetsAndLockedCandidates) {
  int stronger_than_singles = 0;
  for (const int side : {6, 9, 12, 16}) {
    for (int percent = 24; percent < 50; percent += 4) {
      const Problem problem = thinned_problem(*Shape::of_side(side), percent / 100.0);
      PlainBoard plain(problem.givens, true);
      for (std::vector<ValueSet> before; before != plain.candidates;) {
        before = plain.candidates;
        plain.propagate();
        Domains left(plain.grid);
        for (int cell = 0; cell < side * side; ++cell)
          left[cell] &= plain.grid[cell] == kBlank ? plain.candidates[cell] : ~0U;
        filter::Gac gac(left);
        gac.advance(INT64_MAX);
        for (int cell = 0; cell < side * side; ++cell) plain.candidates[cell] &= gac.domains()[cell];
      }

      const PartialDomains domains(problem);
      Candidates board(domains, domains.fixed);
      Random random(1);
      board.place_singles(random);
      const Candidates weak = board;
      StrongPropagation(domains.shape, board).propagate();
      for (int cell = 0; cell < side * side; ++cell) {
        ASSERT_EQ(board.at(cell), plain.candidates[cell]) << side << " at " << percent;
        stronger_than_singles += board.at(cell) != weak.at(cell) ? 1 : 0;
      }
    }
  }
  EXPECT_GT(stronger_than_singles, 100);
}

TEST(Refill, LeavesACellEmptyOnlyIfNoValueFits) {
  for (const Problem& problem : {thinned_problem(*Shape::of_side(12), 0.4), large_hopeless_problem()}) {
    for (const bool with_beliefs : {false, true}) {
      Random random(2);
      const Refiller refiller(problem, with_beliefs, random);
      PartialGrid egg = refiller.domains().fixed;
      refiller.refill(egg, refiller.domains().fixed, with_beliefs, 0, random);
      const Grid grid(*problem.givens.shape, egg.to_egg().values);
      for (const int cell : egg.empty_cells())
        EXPECT_EQ(plain_candidates(grid, cell) & problem.domains[cell], 0U);
    }
  }
}

TEST(Refill, WithFullKeepRebuildsASolvedParent) {
  for (const int side : {9, 12}) {
    const Grid solution = patterned_solution(*Shape::of_side(side));
    const PartialGrid parent = PartialDomains(unfiltered_problem(solution)).fixed;
    for (const bool with_beliefs : {false, true}) {
      Random random(3);
      const Refiller refiller(thinned_problem(*solution.shape, 0.2), with_beliefs, random);
      const auto differences = [&](double keep) {
        PartialGrid egg = refiller.domains().fixed;
        refiller.refill(egg, parent, with_beliefs, keep, random);
        return egg.count_differences(parent);
      };
      EXPECT_EQ(differences(1), 0);
      EXPECT_GT(differences(0), side);
    }
  }
}

TEST(RefillBeliefs, LeaveFarFewerEmptyCellsThanRandomChoices) {
  const auto total_cost = [](bool with_beliefs) {
    Random random(4);
    const Refiller refiller(thinned_problem(*Shape::of_side(25), 0.42), with_beliefs, random);
    int total = 0;
    for (int fill = 0; fill < 10; ++fill) {
      PartialGrid egg = refiller.domains().fixed;
      refiller.refill(egg, refiller.domains().fixed, with_beliefs, 0, random);
      total += egg.cost();
    }
    return total;
  };
  EXPECT_LT(3 * total_cost(true), 2 * total_cost(false));
}

}  // namespace
}  // namespace sudoku::search
