#include "core/search/partial/partial_domains.hpp"

namespace sudoku::search {

Frame::Frame(const Problem& problem)
    : shape(*problem.givens.shape), fixed(shape), domains(problem.domains.sets), spots(shape.cells()) {
  std::array<std::uint8_t, kMaxSide> places{};
  for (int cell = 0; cell < shape.cells(); ++cell) {
    Spot& spot = spots[cell];
    spot.row = shape.row_of(cell);
    spot.column = shape.column_of(cell);
    spot.box = shape.box_of(cell);
    spot.place = places[spot.box]++;
    rows_of_box[spot.box] |= 1U << spot.row;
    columns_of_box[spot.box] |= 1U << spot.column;
  }

  // The givens go first, so that a pencil mark never displaces one. The last pass only narrows.
  enum Pass { kGivens, kSingles, kRest };
  std::array<ValueSet, 3 * kMaxSide> held{};
  for (const Pass pass : {kGivens, kSingles, kRest}) {
    for (int cell = 0; cell < shape.cells(); ++cell) {
      const auto [row, column, box] = shape.units_of(cell);
      const ValueSet domain = domains[cell] &= ~(held[row] | held[column] | held[box]);
      const bool due = pass == kGivens ? problem.givens[cell] != kBlank : is_single(problem.domains[cell]);
      if (!due || domain == 0) continue;
      fixed.put(spots[cell].row, spots[cell].column, lowest(domain));
      for (const int unit : {row, column, box}) held[unit] |= domain;
    }
  }
}

}  // namespace sudoku::search
