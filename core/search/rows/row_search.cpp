#include "core/search/rows/row_search.hpp"

#include <limits>

#include "core/search/arguments.hpp"
#include "core/search/rows/cost.hpp"

namespace sudoku::search {

[[gnu::cold]] RowWorkshop::RowWorkshop(const Problem& problem, const Arguments& arguments, std::uint32_t seed,
                                       Progress& progress)
    : random(seed),
      domains_(std::make_shared<RowDomains>(problem.domains)),
      longest_chain_(whole_argument(arguments, "chain", 1)),
      keep_domains_(argument(arguments, "keep-domains") != 0),
      record_(domains_->side()) {
  progress.refuted = !domains_->every_row_has_a_permutation();
  progress.best_cost = std::numeric_limits<int>::max();
}

void RowWorkshop::assess(PackedEgg& egg, Progress& progress) {
  evaluate(egg, *domains_);
  ++progress.evaluations;
  keep_if_best(egg, progress);
}

}  // namespace sudoku::search
