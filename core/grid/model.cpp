#include "core/grid/model.hpp"

#include <algorithm>

namespace sudoku::inline grid {

Model::Model(const Variant& of)
    : variant(of), domains(of.shape->cells(), of.shape->all_values()), all_different(of.units()) {
  for (const Clue& clue : of.clues) clue.kind->post(clue, *this);
}

Model::Model(const Variant& of, const Clue& clue)
    : variant(of), domains(of.shape->cells(), of.shape->all_values()) {
  clue.kind->post(clue, *this);
}

std::vector<Sum> simplified(std::vector<Sum> sums) {
  for (Sum& sum : sums) {
    std::ranges::sort(sum.terms);
    std::vector<Term> terms;
    for (const Term term : sum.terms) {
      if (terms.empty() || terms.back().cell != term.cell) terms.push_back({term.cell, 0});
      terms.back().coefficient += term.coefficient;
    }
    std::erase_if(terms, [](Term term) { return term.coefficient == 0; });
    const int sign = !terms.empty() && terms[0].coefficient < 0 ? -1 : 1;
    for (Term& term : terms) term.coefficient *= sign;
    sum = {sum.total * sign, std::move(terms)};
  }
  std::erase(sums, Sum{});
  std::ranges::sort(sums, [](const Sum& one, const Sum& other) {
    return one.terms.size() != other.terms.size() ? one.terms.size() < other.terms.size() : one < other;
  });
  sums.erase(std::unique(sums.begin(), sums.end()), sums.end());
  return sums;
}

}  // namespace sudoku::inline grid
