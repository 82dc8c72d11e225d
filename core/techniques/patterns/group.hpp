#pragma once

#include "core/techniques/geometry.hpp"
#include "core/techniques/survey.hpp"

namespace sudoku::techniques {

// The claim that a value is in one of some cells of a unit. Most groups have just one cell.
struct Group {
  Group(const Survey& position, int in_unit, Places at, int of_value)
      : unit(in_unit), places(at), value(of_value) {
    std::array<int, kMaxSide> list;
    std::size_t length = 0;
    for (const int place : Bits(places)) list[length++] = position.shape().cells_of(unit)[place];
    for (std::size_t index = 0; index < length; ++index) cells.add(list[index]);
    first = list[0];
    ruled_out = position.ruled_out_by({list.data(), length}, value);
  }

  bool is_one_cell() const { return is_single(places); }

  // Whether the candidate must be false if this claim is true.
  bool rules_out(Candidate candidate) const {
    return candidate.value == value ? ruled_out.has(candidate.cell)
                                    : is_one_cell() && candidate.cell == first;
  }

  // Whether the two claims cannot both be true, which is called a weak link.
  bool rules_out(const Group& other) const {
    return rules_out(Candidate{other.first, other.value}) &&
           (other.is_one_cell() || (other.value == value && (other.cells & ruled_out) == other.cells));
  }

  Candidates candidates() const {
    Candidates list;
    append(list, cells, value);
    return list;
  }

  int unit;
  Places places;
  int value;
  int first;  // the first of `cells`
  CellSet cells;
  CellSet ruled_out;  // the cells that lose the value if the claim is true
};

}  // namespace sudoku::techniques
