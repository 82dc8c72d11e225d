#include "web/ui/widgets/paint.hpp"

#include <algorithm>

namespace sudoku::ui {
namespace {

ImDrawList& canvas() { return *ImGui::GetWindowDrawList(); }
ImVec2 whole(ImVec2 point) { return {std::round(point.x), std::round(point.y)}; }

}  // namespace

void fill(const Box& box, ImU32 colour, float radius) {
  if (box.w > 0 && box.h > 0) canvas().AddRectFilled(whole(box.min()), whole(box.max()), colour, dp(radius));
}

void outline(const Box& box, ImU32 colour, float radius, float width) {
  const float thickness = std::max(1.F, dp(width));
  const ImVec2 half{thickness / 2, thickness / 2};
  canvas().PathRect(whole(box.min()) + half, whole(box.max()) - half, dp(radius));
  canvas().PathStroke(colour, ImDrawFlags_Closed, thickness);
}

void stroke(std::span<const ImVec2> points, ImU32 colour, float width, float dash) {
  if (dash == 0)
    return canvas().AddPolyline(points.data(), points.size(), colour, 0, width * frame().surface.ratio);
  const float period = dp(dash + 3);
  float start = 0;  // of the next dash, along the present segment
  for (std::size_t index = 1; index < points.size(); ++index) {
    const ImVec2 from = points[index - 1];
    const ImVec2 step = points[index] - from;
    const float length = length_of(step);
    for (; start < length; start += period) {
      const float begin = std::max(start, 0.F);
      const float end = std::min(start + dp(dash), length);
      if (end > begin) stroke(from + step * (begin / length), from + step * (end / length), colour, width);
    }
    start -= period + length;  // the last dash may go on round the corner
  }
}

void stroke(ImVec2 from, ImVec2 to, ImU32 colour, float width, float dash) {
  stroke(std::array{from, to}, colour, width, dash);
}

void disc(ImVec2 centre, float radius, ImU32 colour) { canvas().AddCircleFilled(centre, radius, colour); }

void ring(ImVec2 centre, float radius, ImU32 colour, float width) {
  canvas().AddCircle(centre, radius + 0.5F, colour, 0, width * frame().surface.ratio);
}

void arrow(ImVec2 from, ImVec2 to, ImU32 colour, float width) {
  const float length = length_of(to - from);
  if (length < 1) return;
  const ImVec2 head = (to - from) * (dp(3 + 2.5F * width) / length);
  const ImVec2 wing = ImVec2{head.y, -head.x} * 0.55F;
  stroke(from, to - head, colour, width);
  canvas().AddTriangleFilled(to, to - head - wing, to - head + wing, colour);
}

}  // namespace sudoku::ui
