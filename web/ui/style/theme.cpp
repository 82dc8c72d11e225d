#include "web/ui/style/theme.hpp"

#include <bit>

#include "web/ui/frame.hpp"

namespace sudoku::ui {
namespace {

Palette packed_palette(const Palette& palette) {
  auto colours = std::bit_cast<std::array<Rgb, sizeof(Palette) / sizeof(Rgb)>>(palette);
  for (Rgb& rgb : colours) rgb = packed(rgb);
  return std::bit_cast<Palette>(colours);
}

void set_colours(ImGuiStyle& style) {
  const auto set = [&](ImU32 colour, std::initializer_list<ImGuiCol> uses) {
    for (const ImGuiCol use : uses) style.Colors[use] = ImGui::ColorConvertU32ToFloat4(colour);
  };
  const Palette& colours = theme();
  set(0, {ImGuiCol_WindowBg, ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_Tab, ImGuiCol_TableHeaderBg});
  set(colours.ink, {ImGuiCol_Text, ImGuiCol_InputTextCursor});
  set(colours.muted, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabActive});
  set(colours.faint, {ImGuiCol_ScrollbarGrabHovered});
  set(colours.card, {ImGuiCol_PopupBg, ImGuiCol_FrameBg, ImGuiCol_Button});
  set(colours.well, {ImGuiCol_Separator, ImGuiCol_HeaderHovered, ImGuiCol_TableBorderLight});
  set(colours.border, {ImGuiCol_Border, ImGuiCol_ScrollbarGrab, ImGuiCol_TableBorderStrong});
  set(colours.accent, {ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive, ImGuiCol_PlotLines,
                       ImGuiCol_PlotHistogram, ImGuiCol_TextLink});
  set(wash(colours.accent, 0.14F),
      {ImGuiCol_Header, ImGuiCol_HeaderActive, ImGuiCol_TabSelected, ImGuiCol_TextSelectedBg});
  set(fade(colours.accent, 0.18F), {ImGuiCol_TabHovered});
  set(wash(colours.ink, 0.05F), {ImGuiCol_FrameBgHovered, ImGuiCol_ButtonHovered});
  set(wash(colours.ink, 0.1F), {ImGuiCol_FrameBgActive, ImGuiCol_ButtonActive});
}

}  // namespace

const Palette& theme() { return frame().colours; }

void apply_style(const Appearance& appearance) {
  frame().dark = appearance.dark;
  frame().colours = packed_palette(appearance.colours);
  frame().card_fill = fade(packed(appearance.card_fill), appearance.card_opacity);
  ImGuiStyle& style = ImGui::GetStyle();
  set_colours(style);
  style.FontScaleDpi = frame().surface.ratio;
  style.WindowPadding = dp(10, 7);
  style.FramePadding = dp(10, 7);
  style.ItemSpacing = style.ItemInnerSpacing = dp(6, 4);
  style.CellPadding = dp(4, 3);
  style.DisplaySafeAreaPadding = dp(4, 4);
  style.FrameRounding = style.PopupRounding = style.WindowRounding = style.TabRounding = dp(8);
  style.ChildRounding = dp(12);
  style.FrameBorderSize = style.ChildBorderSize = style.PopupBorderSize =
      std::max(1.F, std::floor(style.FontScaleDpi));
  style.WindowBorderSize = style.TabBarBorderSize = 0;
  style.ScrollbarSize = style.ScrollbarRounding = dp(8);
  style.GrabMinSize = style.GrabRounding = dp(16);
  style.DisabledAlpha = 0.5F;
  style.CircleTessellationMaxError = 0.2F;
}

ImU32 packed(Rgb rgb) { return IM_COL32(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF, 0xFF); }

ImU32 mix(ImU32 from, ImU32 to, float share) {
  ImU32 mixed = 0;
  for (int shift = 0; shift < 32; shift += 8) {
    const float start = from >> shift & 0xFF;
    const float end = to >> shift & 0xFF;
    mixed |= static_cast<ImU32>(start + (end - start) * share) << shift;
  }
  return mixed;
}

ImU32 fade(ImU32 colour, float opacity) { return mix(colour & ~IM_COL32_A_MASK, colour, opacity); }
ImU32 wash(ImU32 colour, float strength) { return mix(theme().card, colour, strength); }

ImU32 text_on(ImU32 colour) {
  const auto is_light = [](ImU32 each) {
    return 3 * (each & 0xFF) + 6 * (each >> 8 & 0xFF) + (each >> 16 & 0xFF) > 1400;
  };
  if (colour == theme().accent || is_light(colour) != is_light(theme().on_accent)) return theme().on_accent;
  return packed(is_light(colour) ? kDarkPalette.on_accent : kLightPalette.on_accent);
}

}  // namespace sudoku::ui
