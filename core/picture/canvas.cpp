#include "core/picture/canvas.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/text.hpp"

namespace sudoku::picture {

namespace svg = formats::svg;

Rgb mix(Rgb from, Rgb to, double share) {
  Rgb mixed = 0;
  for (int shift = 0; shift < 24; shift += 8) {
    const double start = from >> shift & 0xFF;
    mixed |= static_cast<Rgb>(std::round(start + ((to >> shift & 0xFF) - start) * share)) << shift;
  }
  return mixed;
}

svg::Path& Canvas::layer(Depth depth, std::initializer_list<svg::Attribute> attributes) {
  std::string written;
  for (const svg::Attribute& attribute : attributes) written += attribute.markup;
  for (Layer& each : layers_) {
    if (each.depth == depth && each.attributes == written) return each.content;
  }
  layers_.push_back({depth, written, {}});
  return layers_.back().content;
}

svg::Path& Canvas::fill(Depth depth, Rgb colour) { return layer(depth, {{"fill", svg::colour(colour)}}); }

svg::Path& Canvas::stroke(Depth depth, Rgb colour, int width, bool dashed) {
  return layer(depth, {{"fill", "none"},
                       {"stroke", svg::colour(colour)},
                       {"stroke-width", width},
                       dashed ? svg::Attribute("stroke-dasharray", 2 * width) : svg::Attribute()});
}

// The text is placed by its baseline, since not every viewer supports dominant-baseline.
void Canvas::write(const Font& font, Point centre, std::string_view text) {
  layer(kText, {{"class", join({"cuckoo-", font.part})},
                {"fill", svg::colour(font.colour)},
                {"font-size", font.size},
                {"font-weight", font.weight}})
      .data += svg::element(
      "text", {{"x", std::round(centre.x)}, {"y", std::round(centre.y + font.size * 0.36)}}, text);
}

void Canvas::write_value(const Font& font, Point centre, int value) {
  write(font, centre, std::string(1, symbol_of(value)));
}

Point Canvas::in_cell(int cell, Point offset) const {
  return {shape.column_of(cell) * kCellSize + offset.x, shape.row_of(cell) * kCellSize + offset.y};
}

void Canvas::shade(int cell, Rgb colour) {
  if (colour == palette.card) return;
  const Point corner = in_cell(cell, {});
  fill(kGround, colour)
      .move(corner.x, corner.y)
      .add('h', {kCellSize})
      .add('v', {kCellSize})
      .add('h', {-kCellSize})
      .add('z');
}

void Canvas::outline(int first, int last, Rgb colour, int width) {
  const Point start = in_cell(first, {});
  const Point end = in_cell(last, {kCellSize, kCellSize});
  stroke(kOutlines, colour, width).box(start.x, start.y, end.x, end.y);
}

void Canvas::outline_unit(int unit, Rgb colour, int width) {
  if (unit >= 2 * shape.side() && !shape.has_boxes()) {
    svg::Path& path = stroke(kOutlines, colour, width);
    for (const auto& [from, to] : outline_of(shape.cells_of(unit), shape.side()))
      path.move(from.x * kCellSize, from.y * kCellSize).line(to.x * kCellSize, to.y * kCellSize);
    return;
  }
  outline(shape.cells_of(unit).front(), shape.cells_of(unit).back(), colour, width);
}

void Canvas::arrow_head(Point from, Point tip, Rgb colour, int length) {
  const Point way{tip.x - from.x, tip.y - from.y};
  const double scale = length / std::sqrt(way.x * way.x + way.y * way.y);
  const Point back{way.x * scale, way.y * scale};
  fill(kOutlines, colour)
      .move(tip.x + back.x / 3, tip.y + back.y / 3)
      .line(tip.x - back.x + back.y / 2, tip.y - back.y - back.x / 2)
      .line(tip.x - back.x - back.y / 2, tip.y - back.y + back.x / 2)
      .add('z');
}

void Canvas::rules(const Rules& of_puzzle) {
  const double length = shape.side() * kCellSize;
  for (const bool heavy : {false, true}) {
    svg::Path& path = stroke(kRules, heavy ? palette.rule : wash(palette.rule, 0.4), heavy ? 6 : 2);
    for (int line = 1; line < shape.side(); ++line) {
      if ((shape.has_boxes() && line % shape.box_width() == 0) == heavy)
        path.move(line * kCellSize, 0).add('v', {length});
      if ((shape.has_boxes() && line % shape.box_height() == 0) == heavy)
        path.move(0, line * kCellSize).add('h', {length});
    }
    if (!heavy) continue;
    path.box(0, 0, length, length);
    if (shape.has_boxes()) continue;
    // Each piece is longer by half its width, which fills the corners.
    for (const auto& [from, to] : region_borders(of_puzzle.variant())) {
      const Spot way = to - from;
      path.move(from.x * kCellSize - 3 * way.x, from.y * kCellSize - 3 * way.y)
          .add(way.x > 0 ? 'h' : 'v', {kCellSize + 6});
    }
  }
}

std::string Canvas::markup() const {
  std::string lines;
  for (int depth = 0; depth < kDepths; ++depth) {
    lines += elements_[depth];
    for (const Layer& each : layers_) {
      if (each.depth != depth) continue;
      lines += depth == kText ? join({"<g", each.attributes, ">", each.content.data, "</g>\n"})
                              : join({"<path", each.attributes, " d=\"", each.content.data, "\"/>\n"});
    }
  }
  return lines;
}

Slots::Slots(const Canvas& canvas, bool strip) : side(canvas.shape.side()) {
  const auto [corner, scale] = canvas.candidates;
  const int strip_rows = side <= 4 ? 1 : side <= 16 ? 2 : 3;
  rows = strip ? strip_rows : canvas.shape.mark_rows();
  columns = (side + rows - 1) / rows;
  const double height = scale * (!strip ? 108 : rows == 1 ? 34 : 54);
  pitch = {scale * 108.0 / columns, height / rows};
  left = corner.x * kCellSize + scale * 6;
  top = corner.y * kCellSize + scale * 114 - height;
  type_size =
      static_cast<int>(std::min({pitch.x * (side > 9 ? 1.05 : 1.2), pitch.y * (strip ? 0.92 : 0.84), 34.0}));
}

Point Slots::of(int value) const {
  const int row = (value - 1) / columns;
  // A last row that is not full sits in the middle.
  const double column = (value - 1) % columns + (row == rows - 1 ? (rows * columns - side) / 2.0 : 0);
  return {std::round(left + (column + 0.5) * pitch.x), std::round(top + (row + 0.5) * pitch.y)};
}

}  // namespace sudoku::picture
