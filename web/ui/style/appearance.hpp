#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/base/palette.hpp"

namespace sudoku::ui {

// What every typeface holds besides ASCII. Text with any other character is set by the browser instead (see
// widgets/text.cpp). embed.js reads this line.
inline constexpr std::string_view kExtraCharacters = "≠≤≥×−–—‘’“”←→↔…·λαéè²";
inline constexpr float kLineOverEm = 1.4F;

// A typeface of the host page, as two TrueType files that web/element/appearance has traced from it.
struct Typeface {
  int id = 0;  // the same for the same files
  std::vector<std::uint8_t> regular;
  std::vector<std::uint8_t> bold;
  PLAIN_FIELDS(id, regular, bold)
};

// The look that the host page gives an element, by its theme and the --cuckoo-* properties.
struct Appearance {
  Palette colours = kLightPalette;  // all opaque, so that they can be mixed and can hide what is beneath
  bool dark = false;
  bool transparent = false;            // the page shows through, in place of `colours.page`
  Rgb card_fill = kLightPalette.card;  // a card itself may let the page through,
  float card_opacity = 1;              // and `colours.card` is then how the two look together
  std::optional<Typeface> typeface;    // none for Inter
  bool on_paper = false;               // the picture is for printing, so controls are of no use
  PLAIN_FIELDS(colours, dark, transparent, card_fill, card_opacity, typeface, on_paper)
};

}  // namespace sudoku::ui
