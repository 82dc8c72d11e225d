#include "web/ui/widgets/icons.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "web/ui/frame.hpp"

namespace sudoku::ui {
namespace {

float take_number(Icon& at) {
  int number = 0;
  for (; is_digit(*at); ++at) number = number * 10 + *at - '0';
  if (*at == ' ') ++at;
  return number;
}

}  // namespace

void draw_icon(Icon icon, ImVec2 centre, float size, ImU32 colour) {
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const float unit = size / 24;
  const float width = std::max(1.3F * frame().surface.ratio, 1.9F * unit);
  const auto take_point = [&] {
    return centre + ImVec2{take_number(icon) - 12, take_number(icon) - 12} * unit;
  };
  while (*icon != '\0') {
    const char figure = *icon++;
    const ImVec2 first = take_point();
    if (figure == 'O') {
      canvas.AddCircle(first, take_number(icon) * unit + 0.5F, colour, 0, width);
    } else if (figure == 'D') {
      canvas.AddCircleFilled(first, (take_number(icon) + 0.3F) * unit, colour);
    } else {
      canvas.PathLineTo(first);
      while (is_digit(*icon)) canvas.PathLineTo(take_point());
      if (figure == 'F') canvas.PathFillConvex(colour);
      if (figure != 'F') canvas.PathStroke(colour, figure == 'Z' ? ImDrawFlags_Closed : 0, width);
    }
  }
}

}  // namespace sudoku::ui
