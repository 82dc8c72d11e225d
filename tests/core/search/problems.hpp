#pragma once

#include <memory>

#include "core/base/random.hpp"
#include "core/solve/catalogue.hpp"
#include "tests/core/support.hpp"

namespace sudoku::testing {

using namespace search;

// A full, valid grid whose values are relabelled at random.
inline Grid some_solution(const Shape& shape, Random& random) {
  std::array<Value, kMaxSide> labels{};
  for (int index = 0; index < shape.side(); ++index) labels[index] = index + 1;
  random.shuffle(labels.data(), shape.side());
  Grid grid(shape);
  for (int cell = 0; cell < shape.cells(); ++cell) {
    const int band = shape.row_of(cell) / shape.box_height();
    const int line = shape.row_of(cell) % shape.box_height();
    grid[cell] = labels[(shape.column_of(cell) + line * shape.box_width() + band) % shape.side()];
  }
  return grid;
}

inline Problem filtered(const Grid& givens, std::string_view filter_name = "ac3") {
  const auto filter = (*solve::find_filter(filter_name))->start(Domains(givens));
  while (!filter->finished()) filter->advance(1 << 20);
  return {givens, filter->domains()};
}

// A solvable problem in which about `percent_given` of the cells are given.
inline Problem some_problem(int side, int percent_given, std::string_view filter_name = "ac3") {
  Random random(side + 100 * percent_given);
  Grid givens = some_solution(*Shape::of_side(side), random);
  for (Value& value : givens.values) {
    if (random.below(100) >= percent_given) value = kBlank;
  }
  return filtered(givens, filter_name);
}

inline Problem paper_problem(std::string_view name) {
  for (const NamedLine& puzzle : kPaperPuzzles) {
    if (puzzle.name == name) return filtered(grid_of(puzzle.line));
  }
  std::abort();
}

inline Arguments with_defaults(std::string_view method, const Problem& problem, Arguments arguments) {
  for (const Parameter& parameter : (*solve::find_method(method))->parameters(*problem.givens.shape)) {
    arguments.emplace(parameter.name, parameter.fallback);
  }
  return arguments;
}

inline std::unique_ptr<Search> started(std::string_view method, const Problem& problem,
                                       const Arguments& arguments = {}, std::uint32_t seed = 1) {
  return (*solve::find_method(method))->start(problem, with_defaults(method, problem, arguments), seed);
}

// To the end, or until this many iterations are done in all.
inline void run_until(Search& search, std::int64_t iterations) {
  while (!search.progress().finished() && search.progress().iterations < iterations) {
    search.advance(iterations - search.progress().iterations);
  }
}

}  // namespace sudoku::testing
