#include "core/formats/read/variants/draft.hpp"

#include <cmath>

#include "core/formats/fpuzzles.hpp"
#include "core/formats/read/cell_list.hpp"
#include "core/formats/read/cells.hpp"
#include "core/variants/code.hpp"

namespace sudoku::formats {

void Draft::fail(std::initializer_list<Piece> sentence) {
  if (!error) error = {join(sentence)};
}

bool Draft::check_row_length(int row, std::size_t cells) {
  const bool fits = static_cast<int>(cells) == variant.side();
  if (!fits) fail({wrong_row_length(row, cells, variant.side(), 0).error});
  return fits;
}

void Draft::set_given(int cell, std::string_view text) {
  if (text.empty() || is_one_of(text, ". 0 - _ * null")) return;
  const bool is_symbol = text.size() == 1 && is_letter(text[0]);
  const int value = is_symbol ? value_of_letter(to_upper(text[0])) : parse_listed_number(text).value_or(0);
  if (value >= 1 && value <= variant.side()) {
    puzzle.givens[cell] = value;
  } else {
    fail({"The cell ", variant.shape->cell_name(cell), " has the value ", quote(text),
          ", but it must be from 1 to ", variant.side(), "."});
  }
}

Cell Draft::cell_at(int row, int column, std::string_view owner) {
  const auto cell = variant.step(0, {row, column});
  if (!cell) fail({owner, " has a cell that is off the ", variant.side(), "×", variant.side(), " grid."});
  return cell.value_or(0);
}

void Draft::set_regions(const std::vector<Cells>& regions) {
  std::vector<int> labels(variant.shape->cells(), kNoRegion);
  for (int index = 0; index < std::ssize(regions); ++index) {
    for (const Cell cell : regions[index]) {
      if (labels[cell] != kNoRegion)
        fail({"The cell ", variant.shape->cell_name(cell), " is in two regions."});
      labels[cell] = index;
    }
  }
  variant.regions = variants::regions_from(labels);
  if (!error) error = variants::check_regions(variant);
}

void Draft::add(Clue clue) {
  if (!error) error = variants::add_clue(variant, std::move(clue));
}

void Draft::add_diagonals() {
  add({&variants::kRisingDiagonal});
  add({&variants::kFallingDiagonal});
}

void Draft::add_windows() {
  if (variant.side() != 9) return fail({"This Windoku does not say where its windows are."});
  for (const int corner : {10, 14, 46, 50}) {
    Cells window(9);
    for (int place = 0; place < 9; ++place) window[place] = corner + place / 3 * 9 + place % 3;
    add({&variants::kExtraRegion, std::move(window)});
  }
}

void Draft::shade(int cell, std::string colour) {
  variant.drawings.push_back({std::string(kShadeKey), {{place_name(cell)}}, {{"baseC", std::move(colour)}}});
}

std::string Draft::place_name(double row, double column) {
  const auto brief = [](double number) { return format_number(std::round(number * 100) / 100); };
  return join({"R", brief(row), "C", brief(column)});
}

std::string Draft::place_name(int cell) const {
  return place_name(variant.shape->row_of(cell) + 1, variant.shape->column_of(cell) + 1);
}

Entry Draft::finish() {
  if (variant.drawings.size() > variants::kMostDrawings)
    fail({"This puzzle has more than the limit of ", grouped(variants::kMostDrawings), " drawings."});
  if (error) return {.error = std::move(error->message)};
  puzzle.rules = variants::rules_of(variant);
  if (!variant.drawings.empty() && variants::write_code(puzzle.rules).size() > variants::kLongestCode) {
    variant.drawings.clear();
    if (variant.prose.empty()) variant.prose = "This puzzle had drawings, which may tell of further rules.";
    puzzle.rules = variants::rules_of(variant);
    add_note(notes, "The drawings were left out, since a link has no room for so many.");
  }
  return {.puzzle = std::move(puzzle), .notes = std::move(notes)};
}

Entry wrong_variant_side(std::size_t rows) {
  return entry_of_error({"This grid has ", counted(rows, "row"), ", but a variant's side must be from ",
                         kLeastVariantSide, " to ", kMaxVariantSide, "."});
}

}  // namespace sudoku::formats
