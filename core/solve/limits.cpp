#include "core/solve/limits.hpp"

#include <algorithm>

#include "core/base/wording.hpp"

namespace sudoku::solve {
namespace {

// An iteration may evaluate nothing, as when cuckoo search has one nest and so no egg to move. A search that
// goes on like that would never reach a limit on evaluations.
bool is_idle(const search::Progress& progress) {
  constexpr std::int64_t kMostIterationsAnEvaluation = 1000;
  return progress.iterations / kMostIterationsAnEvaluation >= progress.evaluations;
}

}  // namespace

std::optional<std::string> Limits::reached_by(const search::Progress& progress) const {
  if (progress.iterations >= iterations && !passed_by(progress))
    return join({"Gave up at the limit of ", iterations, iterations == 1 ? " iteration." : " iterations."});
  if (progress.evaluations >= evaluations)
    return join({"Gave up at the limit of ", evaluations, " evaluations."});
  if (evaluations == kMaxCount || !is_idle(progress)) return std::nullopt;
  return join({"Gave up after ", counted(progress.iterations, "iteration"), " with only ",
               counted(progress.evaluations, "evaluation"),
               ": with these parameters the search makes next to no new grids."});
}

void Limits::advance(search::Search& search, std::int64_t most_iterations) const {
  const search::Progress& progress = search.progress();
  std::int64_t left = std::min(most_iterations, iterations - progress.iterations);
  if (evaluations == kMaxCount) return search.advance(left);
  // One at a time, so that where the search stops does not depend on the batches' sizes.
  const int cost_before = progress.best_cost;
  for (; left > 0 && progress.evaluations < evaluations && !is_idle(progress); --left) {
    search.advance(1);
    if (progress.finished() || progress.best_cost != cost_before) break;
  }
}

}  // namespace sudoku::solve
