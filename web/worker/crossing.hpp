#pragma once

#include <emscripten.h>
#include <emscripten/bind.h>

#include "core/solve/outcome.hpp"
#include "web/worker/plain.hpp"

// The core's types in the shapes of module.ts.
namespace sudoku::worker {

using emscripten::val;
using plain::from_js;
using plain::to_js;

inline double browser_clock() { return emscripten_get_now() / 1000; }

// Returned, not thrown: a throw would skip the C++ destructors.
val js_error(const Error& error);

Result<const Shape*> shape_of_side(double side);
// For puzzles that came from the core, whose size and values are sound.
Puzzle puzzle_from_js(const val& puzzle);
val puzzle_to_js(const Puzzle& puzzle);
Result<solve::Settings> settings_from_js(const val& options, const Shape& shape);

val parse_json(const std::string& text);
// The fields of `solve --json`. The givens are null if the text could not be read.
val solve_result(const Grid* givens, const solve::Settings& settings, const solve::Outcome& outcome);

}  // namespace sudoku::worker
