#pragma once

#include "core/base/random.hpp"
#include "core/search/method.hpp"
#include "tests/core/support.hpp"

// Problems for the tests of cuckoo-repair and ants.
namespace sudoku::testing::propagating {

using namespace search;

// Arto Inkala's AI Escargot.
inline constexpr std::string_view kStubbornPuzzle =
    "100007090030020008009600500005300900010080002600004000300000010040000007007000300";

inline Problem unfiltered_problem(const Grid& givens) { return {givens, Domains(givens)}; }

// A wrong 2 in r1c2 clashes with no given, and leaves no solution.
inline Problem hopeless_problem() {
  Grid givens = grid_of(kStubbornPuzzle);
  givens[1] = 2;
  return unfiltered_problem(givens);
}

inline Grid patterned_solution(const Shape& shape) {
  Grid grid(shape);
  for (int cell = 0; cell < shape.cells(); ++cell) {
    const int row = shape.row_of(cell);
    const int shift = row % shape.box_height() * shape.box_width() + row / shape.box_height();
    grid[cell] = (shift + shape.column_of(cell)) % shape.side() + 1;
  }
  return grid;
}

inline Problem thinned_problem(const Shape& shape, double kept) {
  Grid givens = patterned_solution(shape);
  Random random(shape.side());
  for (Value& value : givens.values) value = random.happens(Chance(kept)) ? value : kBlank;
  return unfiltered_problem(givens);
}

// Three blank cells of the first row are marked with the same two values.
inline Problem large_hopeless_problem() {
  Problem problem = thinned_problem(*Shape::of_side(25), 0.42);
  for (int cell = 0, marked = 0; marked < 3; ++cell) {
    if (problem.givens[cell] != kBlank) continue;
    problem.domains[cell] = set_of(1) | set_of(2);
    ++marked;
  }
  return problem;
}

// Parameters that are not given take their defaults.
inline std::unique_ptr<Search> start_with(const Method& method, const Problem& problem, Arguments arguments,
                                          std::uint32_t seed = 1) {
  for (const Parameter& parameter : method.parameters(*problem.givens.shape)) {
    arguments.emplace(parameter.name, parameter.fallback);
  }
  return method.start(problem, arguments, seed);
}

inline std::vector<Event> events_of(Search& search, int iterations) {
  std::vector<Event> events;
  for (; iterations > 0 && !search.progress().finished(); --iterations) {
    for (Event& event : search.step()) events.push_back(std::move(event));
  }
  return events;
}

}  // namespace sudoku::testing::propagating
