#pragma once

#include "core/base/random.hpp"
#include "core/search/partial/partial_domains.hpp"

namespace sudoku::search {

// What Candidates does, for 9×9 alone: all the singles of the grid are found at once, in vector registers.
// Locked candidates come cheaply in this form, so it strikes those too. A band is three boxes side by side.
//
// The candidates fill nine vectors. Vector [r][g] holds row r of each band, for three of the values. A field
// has a bit for each column, and a spare bit s that takes a carry or lends a borrow.
//
//             bit 29          20  19          10  9            0
//   lane 0       [s value g + 7 ][s value g + 4 ][s value g + 1 ]   row r
//   lane 1       [s value g + 7 ][s value g + 4 ][s value g + 1 ]   row r + 3
//   lane 2       [s value g + 7 ][s value g + 4 ][s value g + 1 ]   row r + 6
//   lane 3       unused
//
// A set of cells is one vector of the same form, whose fields are the three rows of each band.
class Candidates9x9 {
 public:
  using Bands = std::uint32_t __attribute__((vector_size(16)));
  using Planes = std::array<std::array<Bands, 3>, 3>;  // by row of the band, then by group of values

  // The candidates of the puzzle, from which every refill starts.
  static Planes planes_of(const PartialDomains& domains);

  // The grid holds the fixed cells, and perhaps more. It is filled in place.
  Candidates9x9(const PartialDomains& domains, const Planes& planes, PartialGrid& grid);

  ValueSet at(int cell) const;
  // A cell with two values, or else any that has values; -1 if there is none.
  int most_constrained_cell(Random& random) const;
  // Places singles and strikes locked candidates until there are none.
  void propagate();
  // Places one of the cell's values, and propagates.
  void choose(int cell, Value value);

 private:
  Bands find_singles(Planes& singles) const;
  bool strike_locked();
  void place_batch(const Planes& singles, Bands cells);
  void strike_around(int cell, int group, int shift);

  Planes planes_;
  PartialGrid& grid_;
};

}  // namespace sudoku::search
