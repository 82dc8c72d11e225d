#pragma once

#include "core/base/random.hpp"
#include "core/search/partial/partial_domains.hpp"

namespace sudoku::search {

// What Candidates does, for 9×9 alone: all the singles of the grid are found at once, in vector registers.
// Locked candidates come cheaply in this form, so it strikes those too.
//
// The candidates fill nine vectors, one for each row of a band and each group of three values:
//
//   lane        band 0, band 1, band 2, unused
//   in a lane   bits 20-28: the group's third value | 10-18: its second | 0-8: its first
//   in a field  a bit a column; the tenth bit is spare, and catches a carry or lends a borrow
//
// A set of cells is one vector of the same form, whose fields are the band's three rows.
class NineBoard {
 public:
  using Bands = std::uint32_t __attribute__((vector_size(16)));
  using Planes = std::array<std::array<Bands, 3>, 3>;  // by row of the band, then by group of values

  // The frame's own candidates.
  static Planes planes_of(const Frame& frame);

  // The grid holds the frame's fixed cells, and perhaps more. It is filled in place.
  NineBoard(const Frame& frame, const Planes& planes, PartialGrid& grid);

  ValueSet at(int cell) const;
  // A cell with two values, or else any that has values; -1 if there is none.
  int tightest_cell(Random& random) const;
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
