#include "web/ui/widgets/text.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "web/ui/widgets/regions.hpp"

namespace sudoku::ui {
namespace {

// Whether the text has a character that our font lacks. A puzzle's title may be in any language, so such text
// is left to the browser, which has more fonts.
bool is_foreign(std::string_view text) {
  if (std::all_of(text.begin(), text.end(), [](char byte) { return byte >= ' ' && byte <= '~'; }))
    return false;
  while (!text.empty()) {
    const char32_t character = take_character(text);
    if (character > IM_UNICODE_CODEPOINT_MAX || !typeface(false).IsGlyphInFont(character)) return true;
  }
  return false;
}

// Has the mirror show the text in a DOM element. web/element/canvas/roles.ts reads the style as
// "font|colour", and wraps the text if the node is `on`.
void leave_to_browser(const Box& box, std::string_view text, Font font, ImU32 colour, float line) {
  const std::string style =
      printed("%d %gpx/%gpx|#%02x%02x%02x", font.bold ? 600 : 400, font.size, line / frame().surface.ratio,
              colour & 0xFF, colour >> 8 & 0xFF, colour >> 16 & 0xFF);
  frame().mirror.add(
      {.role = Role::kForeign, .name = std::string(text), .on = box.h > line, .text = style, .box = box});
}

}  // namespace

ImVec2 text_size(std::string_view text, Font font, float width) {
  if (text.empty()) return {};
  const UseFont use(font);
  ImVec2 size = ImGui::CalcTextSize(text.data(), text.data() + text.size(), false, width);
  if (!is_foreign(text)) return size;
  // The browser's glyphs are unknown here, so allow a quarter of an em for each extra byte of a character.
  const float extra = std::count_if(text.begin(), text.end(), is_continuation) * dp(font.size / 4);
  size.x += extra;
  if (width <= 0) return size;
  // Wrapping between words leaves the end of each line empty.
  const float unwrapped = ImGui::CalcTextSize(text.data(), text.data() + text.size()).x + extra;
  size.y = std::max(size.y, std::ceil(1.15F * unwrapped / width) * ImGui::GetTextLineHeight());
  return size;
}

float text_width(std::string_view text, Font font) { return text_size(text, font).x; }

void paragraph(std::string_view text, Font font, ImU32 colour, Role role) {
  if (text.empty()) return;
  const UseFont use(font);
  if (is_foreign(text)) {
    const Box box = reserve({room().x, text_size(text, font, room().x).y});
    leave_to_browser(box, text, font, colour, ImGui::GetTextLineHeight());
  } else {
    ImGui::PushStyleColor(ImGuiCol_Text, colour);
    ImGui::PushTextWrapPos();
    ImGui::TextUnformatted(text.data(), text.data() + text.size());
    ImGui::PopTextWrapPos();
    ImGui::PopStyleColor();
  }
  describe(text, role);
}

void label(std::string_view text, Font font, ImU32 colour, ImVec2 size, Align align) {
  if (size.x == 0) size.x = std::min(text_width(text, font), room().x);
  if (size.y == 0) size.y = dp(font.size * kLineOverEm);
  draw_text(reserve(size), text, font, colour, align);
  describe(text);
}

void heading(std::string_view text) {
  ImGui::Spacing();
  label(text, kStrong, theme().ink);
}

void sentence_region(const std::string& name, std::string_view text, Font font, ImU32 colour, ImVec2 size) {
  const Region region(name, size, dp(8, 0));
  if (text.empty()) return;
  const float width = size.x - 2 * dp(8);
  if (text_size(text, font, width).y > size.y) font = kSmall;
  ImGui::SetCursorPosY(std::max(0.F, std::floor((size.y - text_size(text, font, width).y) / 2)));
  paragraph(text, font, colour);
}

float chip_width(std::string_view text, Icon icon) {
  return text_width(text, kSmall) + dp(icon != nullptr ? 38 : 20);
}

void draw_chip(Box box, std::string_view text, ImU32 colour, Icon icon) {
  fill(box, fade(colour, 0.12F), 13);
  if (icon != nullptr) {
    draw_icon(icon, {box.x + std::min(dp(16), box.w / 2), box.centre().y}, dp(13), colour);
    box = {box.x + dp(18), box.y, box.w - dp(18), box.h};
  }
  draw_text(box.inset(dp(6), 0), text, kSmall, colour, Align::kCentre);
}

void placeholder(Icon icon, std::string_view text, ImVec2 size) {
  const Box whole = reserve(size);
  if (text.empty()) return;
  describe(text);
  const float width = std::min(size.x - dp(24), dp(320));
  const float picture = size.y > dp(130) ? dp(44) : 0;
  Box line = whole.centred({width, text_size(text, kBody, width).y + picture});
  if (picture > 0) draw_icon(icon, {line.centre().x, line.y + dp(14)}, dp(28), theme().faint);
  // Dear ImGui cannot centre wrapped text, so the lines are broken and drawn one by one.
  line = {line.x, line.y + picture, width, ImGui::GetTextLineHeight()};
  for (; !text.empty(); line.y += line.h) {
    const char* end =
        typeface(false).CalcWordWrapPosition(line.h, text.data(), text.data() + text.size(), width);
    const std::size_t length = std::max<std::size_t>(end - text.data(), 1);
    draw_text(line, text.substr(0, length), kBody, theme().muted, Align::kCentre);
    text = trim(text.substr(length));
  }
}

void describe(std::string_view text, Role role) {
  if (!frame().surface.describe || text.empty()) return;
  frame().mirror.add({.role = role, .name = std::string(text), .box = Box::of_item()});
}

void draw_text(const Box& box, std::string_view text, Font font, ImU32 colour, Align align) {
  if (text.empty()) return;
  if (is_foreign(text)) return leave_to_browser(box, text, font, colour, box.h);
  if (!box.visible()) return;
  ImFont& face = typeface(font.bold);
  const float line = dp(font.size * kLineOverEm);
  const char* begin = text.data();
  const char* end = begin + text.size();
  const char* rest = nullptr;
  const float width = face.CalcTextSizeA(line, box.w + 1, 0, begin, end, &rest).x;
  if (rest != end) {
    const float dots = face.CalcTextSizeA(line, FLT_MAX, 0, "…").x;
    face.CalcTextSizeA(line, box.w - dots, 0, begin, end, &rest);
    if (rest != begin) draw_text(box, std::string(begin, rest) + "…", font, colour, align);
    return;
  }
  const ImVec2 corner{std::round(box.x + (box.w - width) * static_cast<int>(align) / 2),
                      box.centre().y - line / 2};
  ImGui::GetWindowDrawList()->AddText(&face, line, corner, colour, begin, end);
}

}  // namespace sudoku::ui
