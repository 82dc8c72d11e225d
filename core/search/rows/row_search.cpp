#include "core/search/rows/row_search.hpp"

#include "core/search/unit_filling.hpp"

namespace sudoku::search {

[[gnu::cold]] RowSearch::RowSearch(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
    : Metaheuristic(seed),
      domains_(std::make_shared<RowDomains>(problem.domains)),
      kernels_(kernels_for(*domains_)),
      longest_chain_(whole_argument(arguments, "chain", 1)),
      keep_to_(argument(arguments, "keep-domains") != 0 ? domains_.get() : nullptr) {
  progress_.refuted = !can_fill_units(problem.domains, 0);
}

[[gnu::noinline]] void RowSearch::fill(PackedEgg& egg) {
  for (int row = 0; row < egg.side(); ++row) fill_unit(domains_->sets(), row, random_, egg.values_of(row));
}

}  // namespace sudoku::search
