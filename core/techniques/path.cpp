#include "core/techniques/path.hpp"

#include <algorithm>
#include <tuple>

namespace sudoku::techniques {
namespace {

Query for_one_step(Query query) {
  query.all = false;
  return query;
}

}  // namespace

Path::Path(Position start, const Query& query) : search_(std::move(start), for_one_step(query)) {}

void Path::advance(std::int64_t units) {
  for (; units > 0 && !finished(); --units) {
    search_.advance(1);
    if (search_.finished() && !search_.steps().empty()) steps_.push_back(search_.take_step());
  }
}

Rating Path::rating() const {
  Rating result{.solved = position().solved()};
  // Sudoku Explainer rates some removals below a naked single. But the path takes a removal only when no
  // single is left, so the puzzle cannot be solved without it. Any removal therefore counts as harder than
  // any single when the hardest technique is named.
  std::tuple<bool, double, const Technique*> hardest{false, 0, nullptr};
  for (const Step& step : steps_) {
    result.rating = std::max(result.rating, step.rating);
    hardest = std::max(hardest, {!step.removals.empty(), step.rating, &technique_named(step.technique)});
  }
  if (const Technique* technique = std::get<const Technique*>(hardest)) {
    result.hardest = technique->name;
    result.title = technique->title;
  }
  return result;
}

}  // namespace sudoku::techniques
