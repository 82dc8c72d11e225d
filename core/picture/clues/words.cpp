// A variant's rules and clues in words, for players and for screen readers.
#include <algorithm>

#include "core/base/wording.hpp"
#include "core/picture/clues/pen.hpp"

namespace sudoku::picture {
namespace {

std::string cells_in_words(const Cells& cells, const Shape& shape, const char* last_joint) {
  std::string text;
  for (std::size_t at = 0; at < cells.size(); ++at)
    text += join({at == 0 ? "" : at + 1 == cells.size() ? last_joint : ", ", shape.cell_name(cells[at])});
  return text;
}

}  // namespace

std::vector<std::string> rules_in_words(const Variant& variant) {
  const char* third = region_borders(variant).empty()               ? nullptr
                      : variant.regions == boxes_of(*variant.shape) ? "box"
                                                                    : "outlined region";
  std::vector<std::string> sentences{
      join({"Every row", third != nullptr ? join({", column and ", third}) : " and column",
            " holds each value from 1 to ", list_values(set_of(variant.side())), " once."})};
  for (const Clue& clue : variant.clues) {
    const std::string_view meaning = look_of(*clue.kind).meaning;
    if (sentences.back() != meaning) sentences.emplace_back(meaning);
  }
  return sentences;
}

std::string clue_in_words(const Clue& clue, const Variant& variant) {
  using Form = RuleKind::Form;
  const Shape& shape = *variant.shape;
  const Form form = clue.kind->form;
  std::string text = join({clue.kind->name, clue.value ? join({" of ", *clue.value}) : ""});
  for (const Value& value : clue.values)
    text += join({&value == clue.values.data() ? " with " : ", ", list_values(set_of(value))});
  if (clue.cells.empty()) return text;
  if (clue.direction != Direction{})
    return join({text, " from ", shape.cell_name(clue.cells[0]), " to ", shape.cell_name(clue.cells.back())});
  if (form == Form::kArrow) {
    return join({text, " from the circle in ", cells_in_words(clue.partners, shape, " and "), " along ",
                 cells_in_words({clue.cells.begin() + 1, clue.cells.end()}, shape, ", ")});
  }
  if (form == Form::kPair) return join({text, " from ", cells_in_words(clue.cells, shape, " to ")});
  if (form == Form::kLine) return join({text, " along ", cells_in_words(clue.cells, shape, ", ")});
  return join({text, " in ", cells_in_words(clue.cells, shape, " and "),
               clue.partners.empty() ? "" : ", copied in ", cells_in_words(clue.partners, shape, " and ")});
}

std::string clues_at(const Rules& rules, int cell) {
  if (rules.classic()) return "";
  const Variant& variant = rules.variant();
  std::string text;
  if (!rules.layout().has_boxes() && variant.regions[cell] != kNoRegion && &rules.layout() != variant.shape)
    text = join({", region ", variant.regions[cell] + 1});
  for (const Clue& clue : variant.clues) {
    if (std::ranges::count(clue.cells, cell) + std::ranges::count(clue.partners, cell) > 0)
      text += ", " + clue_in_words(clue, variant);
  }
  return text;
}

}  // namespace sudoku::picture
