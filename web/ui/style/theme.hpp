#pragma once

#include <imgui.h>

#include "web/ui/style/appearance.hpp"

namespace sudoku::ui {

// The element's palette, with each colour packed as Dear ImGui packs it.
const Palette& theme();
// Sets Dear ImGui's style from the appearance and the pixel ratio, so that its own widgets have our look.
void apply_style(const Appearance& appearance);

ImU32 packed(Rgb rgb);
ImU32 mix(ImU32 from, ImU32 to, float share);
ImU32 fade(ImU32 colour, float opacity);
// A colour thinned with the card's, as a background.
ImU32 wash(ImU32 colour, float strength);
// For text on a solid colour. The page may have chosen an accent that is light where the other hues are dark.
ImU32 text_on(ImU32 colour);

}  // namespace sudoku::ui
