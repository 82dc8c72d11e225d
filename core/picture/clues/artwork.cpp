#include "core/picture/clues/artwork.hpp"

#include <algorithm>

#include "core/base/wording.hpp"
#include "core/picture/clues/pen.hpp"

namespace sudoku::picture {
namespace {

void find_margins(Artwork& art, float side) {
  for (const Mark& mark : art.marks) {
    for (const Spot spot : mark.spots) {
      if (std::min(spot.x, spot.y) > -0.05F && std::max(spot.x, spot.y) < side + 0.05F) continue;
      const auto room = [&](float beyond) {
        return beyond > 0.05F ? std::min(beyond + (mark.spots.size() == 1 ? 0.36F : 0.05F), 3.F) : 0;
      };
      art.before = {std::max(art.before.x, room(-spot.x)), std::max(art.before.y, room(-spot.y))};
      art.after = {std::max(art.after.x, room(spot.x - side)), std::max(art.after.y, room(spot.y - side))};
    }
  }
}

std::string cells_in_words(const Cells& cells, const Shape& shape, const char* last_joint) {
  std::string text;
  for (std::size_t at = 0; at < cells.size(); ++at)
    text += join({at == 0 ? "" : at + 1 == cells.size() ? last_joint : ", ", shape.cell_name(cells[at])});
  return text;
}

}  // namespace

Artwork artwork_of(const Rules& rules) {
  if (rules.classic()) return {};
  const Variant& variant = rules.variant();
  Pen pen{variant};
  for (int layer = 0; layer <= 3; ++layer) {
    // The setter's colours of cells lie lowest, and the other drawings over the rules' lines.
    for (const Drawing& drawing : variant.drawings) {
      if (layer == (drawing.key == "c" ? 0 : 2)) draw_freely(drawing, pen);
    }
    pen.on_top = layer == 3;
    for (const Clue& clue : variant.clues) {
      const RuleLook& look = look_of(*clue.kind);
      if (look.layer == layer && look.draw != nullptr) look.draw(clue, pen);
      const bool is_on_line =
          clue.kind->form == RuleKind::Form::kPair || clue.kind->form == RuleKind::Form::kCorner;
      if (is_on_line && pen.art.candidates.size == 1) pen.art.candidates = {{0.08F, 0.08F}, 0.84F};
    }
  }
  find_margins(pen.art, variant.side());
  pen.art.borders = region_borders(variant);
  return std::move(pen.art);
}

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
