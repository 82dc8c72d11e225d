#include "web/ui/panels/grid/geometry.hpp"

#include "web/ui/panels/grid/clues.hpp"

namespace sudoku::ui {
namespace {

void fill_sides(const Geometry& geometry, std::span<const std::array<picture::Spot, 2>> sides, ImU32 colour,
                float width) {
  const ImVec2 pen{std::max(1.F, dp(width)), std::max(1.F, dp(width))};
  const ImVec2 half{std::floor(pen.x / 2), std::floor(pen.y / 2)};
  for (const auto& [from, to] : sides)
    fill(Box::at(geometry.place(from) - half, geometry.place(to) - geometry.place(from) + pen), colour);
}

}  // namespace

float label_gutter() { return dp(is_small_screen() ? 12 : 15); }

Box window_in(const Box& box, const Shape& shape, float gutter) {
  const ImVec2 size = box.size() - ImVec2{gutter, gutter};
  const picture::Artwork& art = frame().artwork;
  const ImVec2 cells =
      ImVec2{art.before.x + art.after.x, art.before.y + art.after.y} + ImVec2(shape.side(), shape.side());
  const float cell = std::max(1.F, std::floor(std::min(size.x / cells.x, size.y / cells.y)));
  const ImVec2 offset = (size - cells * cell) / 2 + ImVec2{art.before.x, art.before.y} * cell;
  const float side = cell * shape.side();
  return {box.x + gutter + std::floor(offset.x), box.y + gutter + std::floor(offset.y), side, side};
}

void draw_grid_lines(const Geometry& geometry) {
  const Box whole = geometry.whole();
  const Shape& shape = geometry.shape;
  for (const bool heavy : {false, true}) {
    const float width = std::max(1.F, dp(heavy && geometry.size > dp(16) ? 1.5F : 1));
    const ImU32 colour = heavy ? theme().rule : theme().border;
    for (int line = 1; line < shape.side(); ++line) {
      const float at = line * geometry.size - std::floor(width / 2);
      const auto is_heavy = [&](int period) { return shape.has_boxes() && line % period == 0; };
      if (is_heavy(shape.box_width()) == heavy) fill({whole.x + at, whole.y, width, whole.h}, colour);
      if (is_heavy(shape.box_height()) == heavy) fill({whole.x, whole.y + at, whole.w, width}, colour);
    }
  }
  if (!shape.has_boxes())
    fill_sides(geometry, frame().artwork.borders, theme().rule, geometry.size > dp(16) ? 2 : 1);
  outline(geometry.window, theme().rule, 0, 1.5F);
  draw_clues(geometry, true);
}

void outline_unit(const Geometry& geometry, int unit, ImU32 colour, float radius, float width) {
  const Shape& shape = geometry.shape;
  if (unit < 2 * shape.side() || shape.has_boxes())
    return outline(geometry.unit(unit), colour, radius, width);
  fill_sides(geometry, picture::outline_of(shape.cells_of(unit), shape.side()), colour, width + 1);
}

void fill_unit(const Geometry& geometry, int unit, ImU32 colour) {
  for (const Cell cell : geometry.shape.cells_of(unit)) fill(geometry.cell(cell), colour);
}

void draw_arrow(const Geometry& geometry, int from_cell, int to_cell) {
  const ImVec2 from = geometry.cell(from_cell).centre();
  const ImVec2 way = geometry.cell(to_cell).centre() - from;
  const ImVec2 trim = way * (0.36F * geometry.size / std::max({std::abs(way.x), std::abs(way.y), 1.F}));
  arrow(from + trim, from + way - trim * 1.2F, theme().amber, 2);
}

void draw_line_numbers(const Geometry& geometry) {
  const int side = geometry.shape.side();
  const Box& window = geometry.window;
  const Box outer = geometry.with_margins();
  for (int line = 0; line < side; line += geometry.size < dp(16) ? 2 : 1) {
    const Box cell = geometry.cell(line * side + line);
    const std::string number = std::to_string(line + 1);
    if (window.holds({window.x, cell.centre().y}))
      draw_text({outer.x - dp(19), cell.y, dp(16), cell.h}, number, kTiny, theme().muted, Align::kRight);
    if (window.holds({cell.centre().x, window.y})) {
      draw_text({cell.x - dp(8), outer.y - dp(14), cell.w + dp(16), dp(13)}, number, kTiny, theme().muted,
                Align::kCentre);
    }
  }
}

}  // namespace sudoku::ui
