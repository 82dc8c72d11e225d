#include "web/ui/style/fonts.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "core/grid/values.hpp"
#include "web/ui/embedded.hpp"

namespace sudoku::ui {

// The atlas holds four fonts: regular and bold for running text, then the same two for Symbols.
void add_fonts() {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Flags = ImFontAtlasFlags_NoMouseCursors;
  for (const bool symbols : {false, true}) {
    for (const std::span<const unsigned char> file : {kRegularFont, kBoldFont}) {
      ImFontConfig config;
      config.FontDataOwnedByAtlas = false;
      config.OversampleH = symbols ? 1 : 0;  // a glyph that starts on a whole pixel is sharper without it
      config.RasterizerMultiply = 1.1F;
      atlas.AddFontFromMemoryTTF(const_cast<unsigned char*>(file.data()), file.size(),
                                 kBody.size * kLineOverEm, &config);
    }
  }
}

ImFont& typeface(bool bold) { return *ImGui::GetIO().Fonts->Fonts[bold ? 1 : 0]; }

Symbols::Symbols(float pixels, bool bold) {
  // Large sizes come in steps of about a thirtieth, so that resizing and zooming need few of them.
  unsigned line = std::clamp(std::round(pixels * kLineOverEm), 7.F, 224.F);
  line -= line % std::bit_floor(std::max(line / 24, 1U));
  font_ = ImGui::GetIO().Fonts->Fonts[bold ? 3 : 2]->GetFontBaked(line);
}

void Symbols::draw(ImVec2 centre, int value, ImU32 colour) const {
  const ImFontGlyph& glyph = *font_->FindGlyph(symbol_of(value));
  const ImVec2 corner{std::round(centre.x - glyph.AdvanceX / 2),
                      std::round(centre.y - font_->Size / 2 - 0.4F)};
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.PrimReserve(6, 4);
  canvas.PrimRectUV(corner + ImVec2{glyph.X0, glyph.Y0}, corner + ImVec2{glyph.X1, glyph.Y1},
                    {glyph.U0, glyph.V0}, {glyph.U1, glyph.V1}, colour);
}

}  // namespace sudoku::ui
