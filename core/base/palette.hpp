#pragma once

#include <array>
#include <cstdint>

#include "core/base/fields.hpp"

// The colours of the interface, the dialogs, the lessons and the SVG pictures. The pages' style sheets get
// them as custom properties from web/bundle/palette.ts, which reads this file: `.on_accent` becomes
// --on-accent.
namespace sudoku::inline base {

using Rgb = std::uint32_t;  // 0xRRGGBB

// The hues follow Okabe and Ito's palette for colour-blind readers.
struct Palette {
  Rgb page, card, well;   // backgrounds: behind everything, of a panel, and sunk into a panel
  Rgb border, rule;       // a light line and a strong one
  Rgb ink, muted, faint;  // text, from the strongest to the weakest
  Rgb accent, on_accent;  // the search and the main controls, and text on top of that colour
  Rgb teal;               // the filter
  Rgb danger;             // a conflict or an error
  Rgb amber;              // what is being worked on
  Rgb violet;             // a comparison
  Rgb marker;             // a highlight behind text
  PLAIN_FIELDS(page, card, well, border, rule, ink, muted, faint, accent, on_accent, teal, danger, amber,
               violet, marker)
};

inline constexpr Palette kLightPalette{
    .page = 0xF4F2ED,
    .card = 0xFFFFFF,
    .well = 0xF0EEE8,
    .border = 0xDEDAD0,
    .rule = 0x4A5262,
    .ink = 0x1D2330,
    .muted = 0x5B6372,
    .faint = 0x999FA9,
    .accent = 0x1F5FBF,
    .on_accent = 0xFFFFFF,
    .teal = 0x00756A,
    .danger = 0xC2410C,
    .amber = 0x9A6700,
    .violet = 0x8A3FA0,
    .marker = 0xFFC83D,
};

inline constexpr Palette kDarkPalette{
    .page = 0x12151C,
    .card = 0x1B202A,
    .well = 0x262C38,
    .border = 0x353D4C,
    .rule = 0x8490A5,
    .ink = 0xE9ECF2,
    .muted = 0xA3ACBC,
    .faint = 0x6B7587,
    .accent = 0x7DB1FF,
    .on_accent = 0x0E1726,
    .teal = 0x4FD1B5,
    .danger = 0xFF8F66,
    .amber = 0xF2C14E,
    .violet = 0xD59BF0,
    .marker = 0x9C7614,
};

// For the series of a printed figure: Okabe and Ito's own colours, with grey for black and no yellow.
inline constexpr std::array<Rgb, 7> kSeriesColours{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7,
                                                   0xE69F00, 0x56B4E9, 0x666666};

}  // namespace sudoku::inline base
