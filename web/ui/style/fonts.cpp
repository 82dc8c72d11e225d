#include "web/ui/style/fonts.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "core/grid/values.hpp"
#include "web/ui/embedded.hpp"
#include "web/ui/frame.hpp"

namespace sudoku::ui {

std::shared_ptr<const Fonts> Fonts::of(const std::optional<Typeface>& typeface) {
  static const auto inter = std::make_shared<const Fonts>(0, kRegularFont, kBoldFont);
  if (!typeface) return inter;
  static std::vector<std::weak_ptr<const Fonts>> traced;
  std::erase_if(traced, [](const auto& each) { return each.expired(); });
  for (const auto& each : traced) {
    if (each.lock()->id_ == typeface->id) return each.lock();
  }
  auto fonts = std::make_shared<const Fonts>(typeface->id, typeface->regular, typeface->bold);
  traced.emplace_back(fonts);
  return fonts;
}

Fonts::Fonts(int id, std::span<const unsigned char> regular, std::span<const unsigned char> bold) : id_(id) {
  ImFont** next = fonts_.data();
  for (const bool symbols : {false, true}) {
    for (const std::span<const unsigned char> file : {regular, bold}) {
      ImFontConfig config;
      config.FontDataOwnedByAtlas = false;
      config.OversampleH = symbols ? 1 : 0;  // a glyph that starts on a whole pixel is sharper without it
      config.RasterizerMultiply = 1.1F;
      *next++ = ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<unsigned char*>(file.data()),
                                                           file.size(), kBody.size * kLineOverEm, &config);
    }
  }
}

Fonts::~Fonts() {
  for (ImFont* font : fonts_) ImGui::GetIO().Fonts->RemoveFont(font);
}

ImFont& typeface(bool bold) { return frame().fonts->text(bold); }

Symbols::Symbols(float pixels, bool bold) : by_ink_(!frame().fonts->is_inter()) {
  // Large sizes come in steps of about a thirtieth, so that resizing and zooming need few of them.
  unsigned line = std::clamp(std::round(pixels * kLineOverEm), 7.F, 224.F);
  line -= line % std::bit_floor(std::max(line / 24, 1U));
  font_ = frame().fonts->symbols(bold).GetFontBaked(line);
}

void Symbols::draw(ImVec2 centre, int value, ImU32 colour) const {
  const ImFontGlyph& glyph = *font_->FindGlyph(symbol_of(value));
  // Inter's symbols all have one height, so they are centred by the font's metrics. A page's typeface may
  // have old-style digits, which rise and hang, so those are centred by their outlines.
  const ImVec2 middle = by_ink_ ? ImVec2{glyph.X0 + glyph.X1, glyph.Y0 + glyph.Y1} / 2
                                : ImVec2{glyph.AdvanceX / 2, font_->Size / 2 + 0.4F};
  const ImVec2 corner{std::round(centre.x - middle.x), std::round(centre.y - middle.y)};
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.PrimReserve(6, 4);
  canvas.PrimRectUV(corner + ImVec2{glyph.X0, glyph.Y0}, corner + ImVec2{glyph.X1, glyph.Y1},
                    {glyph.U0, glyph.V0}, {glyph.U1, glyph.V1}, colour);
}

}  // namespace sudoku::ui
