#include "web/worker/crossing.hpp"

#include "core/base/text.hpp"
#include "core/formats/results.hpp"

namespace sudoku::worker {
namespace {

struct PlainPuzzle {
  std::string title;
  std::vector<Value> givens;
  std::vector<ValueSet> candidates;
  int side = 0;
  PLAIN_FIELDS(title, givens, candidates, side)
};

struct PlainOptions : solve::Options {
  PLAIN_FIELDS(method, filter, seed, parameters, max_iterations, max_evaluations, time_limit)
};

}  // namespace

val js_error(const Error& error) { return val::global("Error").new_(error.message); }

Result<const Shape*> shape_of_side(double side) {
  for (const int known : kSides) {
    if (side == known) return Shape::of_side(known);
  }
  return Error{"size must be 4, 6, 8, 9, 12, 16 or 25, not " + format_number(side) + "."};
}

Puzzle puzzle_from_js(const val& puzzle) {
  auto plain = from_js<PlainPuzzle>(puzzle);
  return {{*Shape::of_side(plain.side), std::move(plain.givens)}, std::move(plain.candidates), plain.title};
}

val puzzle_to_js(const Puzzle& puzzle) {
  return to_js(PlainPuzzle{puzzle.title, puzzle.givens.values, puzzle.candidates, puzzle.shape().side()});
}

Result<solve::Settings> settings_from_js(const val& options, const Shape& shape) {
  return solve::resolve(from_js<PlainOptions>(options), shape);
}

val parse_json(const std::string& text) { return val::global("JSON").call<val>("parse", text); }

val solve_result(const Grid* givens, const solve::Settings& settings, const solve::Outcome& outcome) {
  return parse_json(formats::to_json(formats::SolveResult{
      givens, settings.method->name, settings.filter->name, settings.seed, solve::status_name(outcome.status),
      outcome.solution ? &*outcome.solution : nullptr, outcome.cost, outcome.iterations, outcome.evaluations,
      outcome.seconds, outcome.solved_by_filter, outcome.message}));
}

}  // namespace sudoku::worker
