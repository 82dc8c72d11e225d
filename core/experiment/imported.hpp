#pragma once

#include <optional>
#include <string_view>

#include "core/experiment/results.hpp"

namespace sudoku::experiment {

// Results with no experiment behind them, to import runs into.
Results no_results();

// Adds runs that were made elsewhere, from CSV with the columns of docs/reference/experiments.md. They come
// as new configurations, which are compared like the others but never run. Their puzzles must be the
// experiment's, if there is one. After an error, which names the line, the results are as they were.
std::optional<Error> import_runs(std::string_view csv, Results& results);

}  // namespace sudoku::experiment
