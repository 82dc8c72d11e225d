// On seeded random positions of every size, no step removes a solution's value or places another.
#include <set>
#include <utility>

#include "core/exact/check.hpp"
#include "core/exact/generator.hpp"
#include "tests/core/random_states.hpp"
#include "tests/core/techniques/pictures.hpp"

namespace sudoku::techniques::testing {
namespace {

using Names = std::set<std::string, std::less<>>;

std::vector<Grid> first_two_solutions(const Domains& domains) {
  exact::SolutionCounter counter(domains);
  counter.advance(INT64_MAX);
  return counter.solutions();
}

// A third of a patterned grid, completed by the solver, which breaks the pattern up.
Grid random_solution(const Shape& shape, Random& random) {
  Grid grid = patterned_solution(shape, random);
  if (shape.side() > 16) return grid;
  for (Value& value : grid.values) value = random.below(3) == 0 ? value : kBlank;
  return first_two_solutions(Domains(grid))[0];
}

// Fills some of the cells, and keeps some of the wrong candidates in the others.
Puzzle thinned(const Grid& solution, int filled_percent, int kept_percent, Random& random) {
  Puzzle puzzle{solution, Domains(solution).sets};
  for (int cell = 0; cell < solution.shape->cells(); ++cell) {
    if (random.below(100) >= filled_percent) puzzle.givens[cell] = kBlank;
    for (int value = 1; value <= solution.shape->side(); ++value) {
      if (random.below(100) < kept_percent) puzzle.candidates[cell] |= set_of(value);
    }
  }
  return puzzle;
}

// Adds wrong candidates for as long as the solution stays the only one, which leaves many patterns that are
// one candidate short of deadly.
Puzzle unique_by_marks(const Grid& solution, Random& random) {
  const Shape& shape = *solution.shape;
  Puzzle puzzle = thinned(solution, 30, 0, random);
  for (int tries = 4 * shape.cells(); tries > 0; --tries) {
    const int cell = random.below(shape.cells());
    const ValueSet before = puzzle.candidates[cell];
    puzzle.candidates[cell] |= set_of(1 + random.below(shape.side()));
    if (first_two_solutions(puzzle.domains()).size() > 1) puzzle.candidates[cell] = before;
  }
  return puzzle;
}

Puzzle generated(const Shape& shape, int seed) {
  auto generator = exact::Generator::start(
      shape, std::min(exact::hardest_difficulty(shape), exact::Difficulty::kMedium), seed);
  generator->advance(INT64_MAX);
  return {generator->puzzle()};
}

class Soundness : public ::testing::TestWithParam<int> {
 protected:
  void check(const Step& step, const std::vector<Grid>& solutions) {
    for (const Grid& solution : solutions) {
      for (const auto [cell, value] : step.removals) ASSERT_NE(solution[cell], value) << step.sentence;
      for (const auto [cell, value] : step.placements) ASSERT_EQ(solution[cell], value) << step.sentence;
    }
    fired_.insert(step.technique);
  }

  // The work and the pictures checked are limited, since a large grid has thousands of steps.
  void check_technique(const Position& position, const Technique& each, const std::vector<Grid>& solutions) {
    StepSearch search(position, {.only = &each, .all = true, .nested = false});
    search.advance(shape_.side() <= 9 ? 600 : 100);
    const std::vector<Step>& steps = search.steps();
    for (std::size_t index = 0; index < steps.size(); ++index) {
      check(steps[index], solutions);
      if (index % (steps.size() / 6 + 1) == 0) expect_true_picture(position, steps[index]);
    }
  }

  void check_techniques(const Position& position, const std::vector<Grid>& solutions,
                        bool uniqueness_only = false) {
    for (const Technique& each : all_techniques()) {
      if (each.needs_uniqueness || !uniqueness_only) check_technique(position, each, solutions);
    }
  }

  // The general techniques that have not fired yet.
  std::string silent() const {
    std::string names;
    for (const Technique& each : all_techniques()) {
      if (!each.needs_uniqueness && !fired_.contains(each.name)) names += std::string(each.name) + " ";
    }
    return names;
  }

  const Shape& shape_ = *Shape::of_side(GetParam());
  Random random_{static_cast<std::uint64_t>(GetParam())};
  Names fired_;
};

// Most of these positions have several solutions.
TEST_P(Soundness, OfTheGeneralTechniques) {
  const int side = shape_.side();
  for (int round = 0; round < (side <= 6 ? 8 : 4); ++round) {
    const Grid solution = random_solution(shape_, random_);
    const int filled = round % 4 * 15;
    const Puzzle puzzle = thinned(solution, filled, std::min((150 + filled * 6) / side, 70), random_);
    std::vector<Grid> solutions = first_two_solutions(puzzle.domains());
    solutions.push_back(solution);
    check_techniques(Position(puzzle), solutions);
  }
  // The rarer patterns get more positions of their own.
  for (int round = 0; round < 400 && !silent().empty(); ++round) {
    const Grid solution = patterned_solution(shape_, random_);
    const int filled = random_.below(90);
    const Position position(
        thinned(solution, filled, (100 + random_.below(200 + 10 * filled)) / side, random_));
    for (const Technique& each : all_techniques()) {
      if (!fired_.contains(each.name)) check_technique(position, each, {solution});
    }
  }
  // Four cells, values or lines of a 4×4 grid leave nothing to remove.
  EXPECT_EQ(silent(), side == 4 ? "naked-quad jellyfish hidden-quad finned-jellyfish " : "");
}

TEST_P(Soundness, OfRectanglesAndOfPaths) {
  const int side = shape_.side();
  const auto both_fired = [&] {
    return fired_.contains("unique-rectangle") && fired_.contains("hidden-rectangle");
  };
  for (int round = 0; round < (side > 9 ? 1 : 8) || (!both_fired() && round < 100); ++round) {
    const bool by_marks = round % 4 != 0 && side <= 9;
    const Puzzle puzzle =
        by_marks ? unique_by_marks(random_solution(shape_, random_), random_) : generated(shape_, round);
    const std::vector<Grid> solutions = first_two_solutions(puzzle.domains());
    ASSERT_EQ(solutions.size(), 1U);
    Position position(puzzle, by_marks ? Uniqueness::kWithMarks : Uniqueness::kByFilledCells);
    while (!position.solved()) {
      if (side <= 9 || position.open_cells() % 8 == 0)
        check_techniques(position, solutions, /*uniqueness_only=*/true);
      const std::vector<Step> steps = steps_of(position);
      ASSERT_EQ(steps.size(), 1U);
      check(steps[0], solutions);
      expect_true_picture(position, steps[0]);
      position.apply(steps[0]);
    }
  }
  EXPECT_TRUE(both_fired());
}

INSTANTIATE_TEST_SUITE_P(EverySize, Soundness, ::testing::ValuesIn(kSides),
                         ::testing::PrintToStringParamName());

// A grave is rare, so puzzles from which no given can be spared are made until a path meets one.
TEST(Graves, AreSoundWithSquareBoxesAndWithOthers) {
  for (const int side : {8, 9}) {
    Random random(side);
    bool met = false;
    for (int round = 0; round < 300 && !met; ++round) {
      const Grid solution = random_solution(*Shape::of_side(side), random);
      Grid givens = solution;
      for (Value& given : givens.values) {
        const Value before = std::exchange(given, kBlank);
        if (first_two_solutions(Domains(givens)).size() > 1) given = before;
      }
      const Path path = path_of(to_line(givens), {.up_to = technique("bug"), .described = false});
      for (const Step& step : path.steps()) {
        met |= step.technique == "bug";
        for (const auto [cell, value] : step.placements) ASSERT_EQ(solution[cell], value);
      }
    }
    EXPECT_TRUE(met) << side;
  }
}

// The solver itself confirms that no solution at all has a removed candidate.
TEST(Removals, AreInNoSolutionAtAll) {
  Random random(1);
  int removals = 0;
  for (int round = 0; round < 12; ++round) {
    const Puzzle puzzle =
        thinned(random_solution(*Shape::of_side(round % 2 == 0 ? 6 : 9), random), 25, 60, random);
    std::set<Candidate> removed;
    for (const Query& query : {Query{.all = true, .nested = false, .described = false},
                               Query{.only = technique("forcing-chain"), .all = true, .described = false}}) {
      for (const Step& step : steps_of(Position(puzzle), query))
        removed.insert(step.removals.begin(), step.removals.end());
    }
    for (const auto [cell, value] : removed) {
      Domains domains = puzzle.domains();
      domains[cell] = set_of(value);
      EXPECT_EQ(first_two_solutions(domains).size(), 0U);
    }
    removals += removed.size();
  }
  EXPECT_GT(removals, 500);
}

}  // namespace
}  // namespace sudoku::techniques::testing
