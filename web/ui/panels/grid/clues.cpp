#include "web/ui/panels/grid/clues.hpp"

namespace sudoku::ui {
namespace {

using picture::Mark;

void draw_thick_line(std::span<const ImVec2> points, ImU32 colour, float width) {
  for (std::size_t at = 1; at < points.size(); ++at)
    ImGui::GetWindowDrawList()->AddPolyline(&points[at - 1], 2, colour, 0, std::max(width, 1.F));
  // A disc at each point makes the ends and the bends round.
  for (std::size_t at = 0; width > 2 && at < points.size(); ++at) disc(points[at], width / 2, colour);
}

// A cage's sides run along the grid, so its dashes can lie on whole pixels.
void draw_dashes(ImVec2 from, ImVec2 to, ImU32 colour, float cell_size) {
  const float width = std::max(1.F, std::floor(cell_size * 0.02F));
  const float dash = std::max(2.F, std::round(cell_size * 0.07F));
  const float length = length_of(to - from);
  const ImVec2 way = from.y == to.y ? ImVec2{1, 0} : ImVec2{0, 1};
  const ImVec2 corner{std::round(from.x - width / 2), std::round(from.y - width / 2)};
  for (int index = 0; 2 * index * dash < length; ++index) {
    const float start = 2 * index * dash;
    fill(Box::at(corner + way * start, way * std::min(dash, length - start) + ImVec2{way.y, way.x} * width),
         colour);
  }
}

void draw_mark(const Mark& mark, std::span<const ImVec2> points, float cell_size) {
  const ImU32 colour = wash(mark.tint.hue ? packed(*mark.tint.hue) : theme().ink, mark.tint.strength);
  const float size = mark.size * cell_size;
  const float ratio = frame().surface.ratio;
  switch (mark.kind) {
    case Mark::Kind::kLine:
      return draw_thick_line(points, colour, size);
    case Mark::Kind::kDashes:
      return draw_dashes(points[0], points[1], colour, cell_size);
    case Mark::Kind::kPolygon:
      return ImGui::GetWindowDrawList()->AddConvexPolyFilled(points.data(), points.size(), colour);
    case Mark::Kind::kDisc:
      return disc(points[0], size, colour);
    case Mark::Kind::kRing:
      return ring(points[0], size, colour, std::max(1.F, picture::kRingWidth * cell_size) / ratio);
    default:
      // Small type grows to where it can be read, as far as its place allows.
      const Font font{std::max(4.F, std::round(std::max(size, std::min(size * 1.15F, dp(10))) / ratio)),
                      true};
      const ImVec2 extent{text_width(mark.text, font) + 2, size * 2};
      const float left = mark.kind == Mark::Kind::kText ? extent.x / 2 - 1 : 0;
      draw_text(Box::at(points[0] - ImVec2{left, size}, extent), mark.text, font, colour);
  }
}

}  // namespace

void draw_clues(const Geometry& geometry, bool on_top) {
  std::vector<ImVec2> points;
  for (const Mark& mark : frame().artwork.marks) {
    if (mark.on_top != on_top) continue;
    points.clear();
    for (const picture::Spot spot : mark.spots) points.push_back(geometry.place(spot));
    draw_mark(mark, points, geometry.size);
  }
}

// Like the numbers of the rows, these clues stay beside the window when the grid is zoomed.
void draw_clues_outside(const AppState& state, const Geometry& geometry) {
  if (state.rules().classic()) return;
  if (frame().surface.describe) {
    for (const std::string& text : rule_paragraphs(state)) describe(text);
  }
  const Box& window = geometry.window;
  const float side = geometry.shape.side();
  const float cell_size = geometry.size_at(1);
  const auto along = [&](float at, float start, float inside) {
    return at < 0 || at > side ? start + at * cell_size : inside;
  };
  const Box outer = geometry.with_margins();
  ImGui::PushClipRect(outer.min(), outer.max(), true);
  for (const Mark& mark : frame().artwork.marks) {
    std::vector<ImVec2> points;
    bool is_outside = false;
    for (const picture::Spot spot : mark.spots) {
      const ImVec2 inside = geometry.place(spot);
      points.emplace_back(along(spot.x, window.x, inside.x), along(spot.y, window.y, inside.y));
      is_outside |= std::min(spot.x, spot.y) < 0 || std::max(spot.x, spot.y) > side;
    }
    if (is_outside) draw_mark(mark, points, cell_size);
  }
  ImGui::PopClipRect();
}

std::vector<std::string> rule_paragraphs(const AppState& state) {
  if (state.rules().classic()) return {};
  const Variant& variant = state.rules().variant();
  std::vector<std::string> paragraphs = picture::rules_in_words(variant);
  if (!variant.prose.empty()) paragraphs.push_back("The setter writes: " + variant.prose);
  if (variant.may_hide_rules()) paragraphs.emplace_back(picture::kLeftOutSentence);
  return paragraphs;
}

float rules_button_width(const AppState& state) {
  return state.rules().classic() ? 0 : button_width("Rules");
}

void rules_button(ImVec2 size) {
  if (button({.name = "Rules",
              .icon = size.x < button_width("Rules") ? icons::kLessons : nullptr,
              .text = "Rules",
              .help = "What this puzzle’s clues mean",
              .look = Look::kOutlined},
             size))
    send(OpenDialog{Dialog::kRules});
}

}  // namespace sudoku::ui
