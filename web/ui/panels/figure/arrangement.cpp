// Where the panels of a figure go, in a box of any size.
#include "core/base/enum_names.hpp"
#include "web/ui/panels/figure/figure.hpp"

namespace sudoku::ui {
namespace {

static_assert(kFigureSizes.panels.size() == kEnumNames<Panel>.size());

const PanelSize& size_for(Panel panel) { return kFigureSizes.panels[static_cast<int>(panel)]; }

// Rows of equal places, whose heights are in proportion to what their panels would like.
void add_rows(std::vector<Box>& places, std::span<const Panel> panels, const Box& box, int columns,
              float gap) {
  const int count = panels.size();
  std::vector<float> heights((count + columns - 1) / columns);
  for (int index = 0; index < count; ++index) {
    const PanelSize& size = size_for(panels[index]);
    float& height = heights[index / columns];
    height = std::max(
        height, std::clamp(size.ratio * share_of(box.w, columns, gap), dp(size.lowest), dp(size.highest)));
  }
  float wanted = 1e-3F;
  for (const float height : heights) wanted += height;
  const float scale = (box.h + 0.01F - gap * (heights.size() - 1)) / wanted;
  float y = box.y;
  for (int row = 0; row < std::ssize(heights); ++row) {
    const int across = std::min(columns, count - row * columns);
    const ImVec2 size{share_of(box.w, across, gap), std::floor(heights[row] * scale)};
    for (int column = 0; column < across; ++column)
      places.push_back(Box::at({box.x + column * (size.x + gap), y}, size));
    y += size.y + gap;
  }
}

// Scores an arrangement by the product of its panels' sizes, so that one panel cannot win by squeezing
// another. The score is 0 if a panel is too small to be of use.
double merit_of(std::span<const Panel> panels, const std::vector<Box>& places) {
  double merit = 1;
  for (std::size_t index = 0; index < panels.size(); ++index) {
    const PanelSize& size = size_for(panels[index]);
    const Box& place = places[index];
    const bool of_use = place.w >= dp(size.narrowest) && place.h >= dp(std::max(48.F, size.lowest * 0.3F));
    merit *= of_use ? std::min(place.w, place.h / size.ratio) : 0;
  }
  return merit;
}

}  // namespace

std::vector<Box> arrange_panels(std::span<const Panel> panels, ImVec2 size) {
  const int count = panels.size();
  if (count < 2) return std::vector(count, Box::at({}, size));
  const float gap = dp(std::min(size.x, size.y) < dp(200) && size.x < dp(400) ? 4 : kFigureSizes.gap);
  std::vector<Box> best;
  double best_merit = 0;
  // The first panel may also have a column to itself, beside the rows of the others.
  const float first_width = std::floor(std::min(size.y, size.x * 0.55F));
  for (const int apart : {0, 1}) {
    for (int columns = 1; columns <= count - apart; ++columns) {
      std::vector<Box> places(apart, {0, 0, first_width, size.y});
      const float left = apart * (first_width + gap);
      add_rows(places, panels.subspan(apart), {left, 0, size.x - left, size.y}, columns, gap);
      const double merit = merit_of(panels, places);
      if (merit <= best_merit) continue;
      best_merit = merit;
      best = std::move(places);
    }
  }
  if (best_merit > 0) return best;
  // No arrangement fits, so the panels go in rows that scroll.
  const float width = size.x - ImGui::GetStyle().ScrollbarSize - dp(2);
  const int columns = std::max<int>(1, width / dp(200));
  // The top of the second row stays in view, which shows that there is more to scroll to.
  const float pitch = std::max(dp(120), std::floor(size.y * 0.8F));
  const int rows = (count + columns - 1) / columns;
  add_rows(best, panels, {0, 0, width, rows * pitch}, columns, gap);
  return best;
}

}  // namespace sudoku::ui
