#include "core/formats/read/rules/variants.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

constexpr std::string_view kVariantError = "This is a variant of Sudoku (";

}  // namespace

Entry refuse_variant(std::string_view variant) {
  return {.error = join({kVariantError, printable(variant, 80),
                         "), and the classic rules alone would give a wrong answer. Its rules are read from "
                         "f-puzzles, SudokuPad, ipuz, Solo or a text map, or can be drawn in the editor."})};
}

bool is_refusal(const Entry& entry) { return entry.error.starts_with(kVariantError); }

std::string refusal_of_told_rule(const Entry& refusal) {
  std::string_view rest = refusal.error;
  if (!skip_prefix(rest, kVariantError)) return "";
  const std::string_view name = take_until(rest, ")");
  // More than three words are no variant's name, but a sentence quoted from the puzzle.
  if (std::ranges::count(name, ' ') > 2) return "";
  return join({kVariantError, name,
               "), told only in words or drawings, so an answer would leave its rule out. The app "
               "shows such a puzzle, and its editor can add the rule."});
}

void make_boxes_tall(Entry& entry) {
  const Shape& shape = entry.puzzle->shape();
  entry.puzzle->rules = Rules({&shape, boxes_of_height(shape.side(), shape.box_width())});
  entry.error = find_clash(*entry.puzzle).value_or(Error{}).message;
  std::erase(entry.notes, note_wide_boxes(shape));
  if (std::ranges::count(entry.notes, kTallNote) == 0) entry.notes.emplace_back(kTallNote);
}

bool states_all_rules(const Entry& entry) {
  return entry.puzzle && !entry.puzzle->rules.classic() && std::ranges::count(entry.notes, kTallNote) == 0;
}

std::string note_wide_boxes(const Shape& shape) {
  return join({"The boxes were read as ", shape.box_height(), " rows by ", shape.box_width(),
               " columns. If they are taller than wide, swap the grid's rows and columns."});
}

}  // namespace sudoku::formats
