#include <algorithm>
#include <cmath>

#include "core/picture/painters.hpp"

namespace sudoku::picture {
namespace {

using Source = CellScene::Source;

Rgb ground_of(const Palette& palette, const CellScene& cell) {
  const bool given = cell.source == Source::kGiven;
  Rgb colour = given ? palette.well : palette.card;
  if (cell.in_unit) colour = mix(colour, palette.marker, 0.14);
  if (cell.dead || (cell.conflict && given)) colour = mix(colour, palette.danger, cell.dead ? 0.25 : 0.1);
  return cell.cause ? mix(colour, palette.marker, 0.5) : colour;
}

Font value_font(const Palette& palette, const CellScene& cell, int size) {
  if (cell.source == Source::kGiven) return {"givens", palette.ink, size, 600};
  if (cell.conflict) return {"conflicts", palette.danger, size};
  if (cell.source == Source::kFilter) return {"decided", palette.teal, size};
  return {"filled", palette.accent, size};
}

void paint_domain(Canvas& canvas, const Style& style, int index, const CellScene& cell) {
  const Palette& palette = canvas.palette;
  const Slots slots(canvas, cell.value != kBlank);
  const double reach = std::round(slots.type_size * 0.34);
  for_each_value(cell.domain | cell.struck, [&](int value) {
    const Point at = canvas.in_cell(index, slots.of(value));
    const bool struck = contains(cell.struck, value);
    const bool going = contains(cell.going, value);
    const bool compared = contains(cell.compared, value);
    const Font font = going      ? Font{"going", palette.danger, slots.type_size}
                      : compared ? Font{"compared", palette.violet, slots.type_size}
                      : struck   ? Font{"struck", canvas.wash(palette.faint, 0.75), slots.type_size}
                                 : Font{"candidates", palette.ink, slots.type_size};
    if (going) canvas.fill(Canvas::kDiscs, canvas.wash(palette.danger, 0.2)).circle(at.x, at.y, reach * 1.9);
    if (compared) canvas.stroke(Canvas::kStrikes, font.colour, 2).circle(at.x, at.y, reach * 1.6);
    // A struck value is no longer in the cell, so it is highlighted only if it is named by itself.
    const bool named =
        !style.highlight.candidates.empty() && contains(style.highlight.candidates[index], value);
    !struck || named ? paint_value(canvas, style, index, value, font, at)
                     : canvas.write_value(font, at, value);
    if (!struck) return;
    canvas.stroke(Canvas::kStrikes, font.colour, going ? 3 : 2)
        .move(at.x - reach, at.y + reach)
        .add('l', {2 * reach, -2 * reach});
  });
}

void paint_cell(Canvas& canvas, const Style& style, int index, const CellScene& cell) {
  const Palette& palette = canvas.palette;
  const Point corner = canvas.in_cell(index, {});
  // A conflict gets a triangle in its corner, so that it does not depend on colour alone.
  if (cell.conflict) {
    canvas.fill(Canvas::kDiscs, palette.danger)
        .move(corner.x + 96, corner.y)
        .add('h', {24})
        .add('v', {24})
        .add('z');
  }
  if (cell.dead) {
    canvas.stroke(Canvas::kStrikes, palette.danger, 5)
        .move(corner.x + 30, corner.y + 30)
        .add('l', {60, 60})
        .add('m', {0, -60})
        .add('l', {-60, 60});
  }
  const bool with_domain = (style.domains || cell.subject) && (cell.domain | cell.struck) != 0;
  if (with_domain) paint_domain(canvas, style, index, cell);
  if (cell.value == kBlank) return;
  paint_value(canvas, style, index, cell.value, value_font(palette, cell, with_domain ? 54 : kValueSize),
              with_domain ? canvas.in_cell(index, {60, 32}) : canvas.in_cell(index));
}

void paint_work(Canvas& canvas, const Scene& scene) {
  const Rgb amber = canvas.palette.amber;
  // A long Lévy flight touches most of the units. Outlining them all would be clutter, so they are only
  // shaded.
  if (scene.units.size() > 4) return;
  for (const int unit : scene.units) canvas.outline_unit(unit, amber, 6);
  for (int index = 0; index < canvas.shape.cells(); ++index) {
    const CellScene& cell = scene.cells[index];
    if (cell.subject || cell.cause) canvas.outline(index, index, amber, cell.subject ? 8 : 4);
  }
  for (const auto& [cause, subject] : scene.arrows) {
    const Point from = canvas.in_cell(cause);
    const Point to = canvas.in_cell(subject);
    const Point way{to.x - from.x, to.y - from.y};
    const double trim = 0.36 * kCellSize / std::max({std::abs(way.x), std::abs(way.y), 1.0});
    const Point tip{to.x - way.x * trim * 1.4, to.y - way.y * trim * 1.4};
    canvas.stroke(Canvas::kOutlines, amber, 6)
        .move(from.x + way.x * trim, from.y + way.y * trim)
        .line(tip.x, tip.y);
    canvas.arrow_head(from, tip, amber, 18);
  }
}

}  // namespace

void paint_ground(Canvas& canvas, const Style& style, int cell, Rgb colour) {
  if (style.highlight.covers(canvas.shape, cell))
    colour =
        mix(colour, canvas.palette.violet, std::ranges::count(style.highlight.cells, cell) > 0 ? 0.18 : 0.1);
  canvas.shade(cell, colour);
}

void paint_value(Canvas& canvas, const Style& style, int cell, int value, const Font& font, Point centre) {
  canvas.write_value(font, centre, value);
  if (!contains(style.highlight.values_in(cell), value)) return;
  canvas.stroke(Canvas::kStrikes, canvas.palette.violet, font.size > 50 ? 5 : 3)
      .circle(centre.x, centre.y, font.size * 0.6);
}

void paint_cells(Canvas& canvas, const Scene& scene, const Style& style) {
  for (int index = 0; index < canvas.shape.cells(); ++index) {
    const CellScene& cell = scene.cells[index];
    paint_ground(canvas, style, index, ground_of(canvas.palette, cell));
    paint_cell(canvas, style, index, cell);
  }
  paint_work(canvas, scene);
}

}  // namespace sudoku::picture
