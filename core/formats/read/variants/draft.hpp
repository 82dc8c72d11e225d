#pragma once

#include "core/base/text.hpp"
#include "core/formats/entry.hpp"
#include "core/variants/catalogue.hpp"
#include "core/variants/clues.hpp"

namespace sudoku::formats {

// A variant while it is being read. Only the first error is kept, and finish() then returns that alone.
struct Draft {
  explicit Draft(const Shape& shape) : puzzle{Grid(shape)}, variant{&shape, boxes_of(shape)} {}

  void fail(std::initializer_list<Piece> sentence);
  // Fails, and returns false, if this row of the grid, counted from 0, does not have `side` cells.
  bool check_row_length(int row, std::size_t cells);
  // The text is a blank, a number, or a symbol of line form.
  void set_given(int cell, std::string_view text);
  // The cell in this row and column, counted from 0. `owner` names what lists it, as in "Cage 3".
  Cell cell_at(int row, int column, std::string_view owner);
  void set_regions(const std::vector<Cells>& regions);
  void add(Clue clue);
  void add_diagonals();
  void add_windows();  // the four extra regions of a Windoku
  void shade(int cell, std::string colour);
  // "R1C2", as drawings name a place. Rows and columns count from 1, and may have fractions.
  static std::string place_name(double row, double column);
  std::string place_name(int cell) const;

  Entry finish();

  Puzzle puzzle;
  Variant variant;
  std::vector<std::string> notes;
  std::optional<Error> error;
};

// The error for a grid whose side no variant has.
Entry wrong_variant_side(std::size_t rows);

}  // namespace sudoku::formats
