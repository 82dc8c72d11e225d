#include "core/search/partial/partial_domains.hpp"

namespace sudoku::search {

PartialDomains::PartialDomains(const Problem& problem)
    : shape(*problem.givens.shape), fixed(shape), sets(problem.domains.sets), coordinates(shape.cells()) {
  std::array<std::uint8_t, kMaxSide> places{};
  for (int cell = 0; cell < shape.cells(); ++cell) {
    Coordinates& where = coordinates[cell];
    where.row = shape.row_of(cell);
    where.column = shape.column_of(cell);
    where.box = shape.box_of(cell);
    where.place = places[where.box]++;
    rows_of_box[where.box] |= 1U << where.row;
    columns_of_box[where.box] |= 1U << where.column;
  }

  // A variant's refill propagates for itself. Its flights only need to know the givens and the regions.
  if (const Rules& rules = problem.domains.rules; !rules.classic()) {
    for (int cell = 0; cell < shape.cells(); ++cell) {
      Coordinates& where = coordinates[cell];
      where.box = rules.layout().box_of(cell);
      if (problem.givens[cell] != kBlank) fixed.put(where.row, where.column, problem.givens[cell]);
    }
    return;
  }

  // The first pass fixes the givens, so that a pencil mark never displaces one. The second fixes the cells
  // with one value left, and the last only removes the fixed values from the domains of their peers.
  enum Pass { kGivens, kSingles, kRest };
  std::array<ValueSet, 3 * kMaxSide> held{};
  for (const Pass pass : {kGivens, kSingles, kRest}) {
    for (int cell = 0; cell < shape.cells(); ++cell) {
      const auto [row, column, box] = shape.units_of(cell);
      const ValueSet domain = sets[cell] &= ~(held[row] | held[column] | held[box]);
      const bool due = pass == kGivens ? problem.givens[cell] != kBlank : is_single(problem.domains[cell]);
      if (!due || domain == 0) continue;
      fixed.put(coordinates[cell].row, coordinates[cell].column, lowest(domain));
      for (const int unit : {row, column, box}) held[unit] |= domain;
    }
  }
}

}  // namespace sudoku::search
