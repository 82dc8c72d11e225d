#include <algorithm>
#include <cmath>

#include "core/picture/painters.hpp"

namespace sudoku::picture {
namespace {

using Candidates = std::vector<techniques::Candidate>;

// The disc behind a candidate that the step speaks of.
struct Badge {
  std::string_view part;
  Rgb colour = 0;
  Rgb ink = 0;
};

double squared(Point way) { return way.x * way.x + way.y * way.y; }

class StepPainter {
 public:
  StepPainter(Canvas& canvas, const techniques::Step& step)
      : canvas_(canvas),
        step_(step),
        slots_(canvas, false),
        radius_(std::round(std::min(slots_.pitch.x, slots_.pitch.y) * 0.52)),
        badges_(canvas.shape.cells() * kMaxSide),
        mentioned_(canvas.shape.cells()) {
    const Palette& palette = canvas.palette;
    for (const techniques::Link& link : step.links) {
      for (const Candidates* end : {&link.from, &link.to})
        mention(*end, {"pattern", palette.border, palette.ink});
    }
    mention(step.first_colour, {"pattern", palette.accent, palette.on_accent});
    mention(step.second_colour, {"pattern", palette.marker, palette.ink});
    mention(step.fins, {"pattern", palette.violet, palette.on_accent});
    mention(step.removals, {"going", palette.danger, palette.on_accent});
    mention(step.placements, {"placed", palette.teal, palette.on_accent});
  }

  // Struck values would crowd the argument, so they are left out. A cell that the step speaks of is drawn
  // open, even if it has been decided since.
  void paint_cell(const Style& style, int index, const CellScene& cell) {
    const Palette& palette = canvas_.palette;
    paint_ground(canvas_, style, index, ground_of(index));
    const bool given = cell.source == CellScene::Source::kGiven;
    if (given || (is_single(cell.domain) && mentioned_[index] == 0)) {
      const Font font =
          given ? Font{"givens", palette.ink, kValueSize, 600} : Font{"decided", palette.teal, kValueSize};
      return paint_value(canvas_, style, index, cell.value, font, canvas_.in_cell(index));
    }
    for_each_value(cell.domain | mentioned_[index], [&](int value) {
      const Point at = place_of({index, value});
      Font font{"candidates", palette.muted, slots_.type_size};
      if (contains(mentioned_[index], value)) {
        const Badge& badge = badges_[index * kMaxSide + value - 1];
        canvas_.fill(Canvas::kDiscs, badge.colour).circle(at.x, at.y, radius_);
        font = {badge.part, badge.ink, slots_.type_size, 600};
      }
      paint_value(canvas_, style, index, value, font, at);
    });
  }

  void paint_argument() {
    const Palette& palette = canvas_.palette;
    for (const int unit : step_.units) canvas_.outline_unit(unit, palette.amber, 6);
    for (const techniques::Link& link : step_.links) paint_link(link);
    // A removal is also struck through, so that it does not depend on colour alone.
    const double reach = std::round(radius_ * 1.15);
    for (const auto& removal : step_.removals) {
      const Point at = place_of(removal);
      canvas_.stroke(Canvas::kOutlines, palette.danger, 5)
          .move(at.x - reach, at.y + reach)
          .add('l', {2 * reach, -2 * reach});
    }
    for (const auto& placement : step_.placements)
      canvas_.outline(placement.cell, placement.cell, palette.teal, 8);
  }

 private:
  void mention(const Candidates& candidates, const Badge& badge) {
    for (const auto& [cell, value] : candidates) {
      mentioned_[cell] |= set_of(value);
      badges_[cell * kMaxSide + value - 1] = badge;
    }
  }

  Point place_of(techniques::Candidate candidate) const {
    return canvas_.in_cell(candidate.cell, slots_.of(candidate.value));
  }

  Rgb ground_of(int cell) const {
    const auto lies_in = [&](const std::vector<int>& units) {
      return std::ranges::find_first_of(units, canvas_.shape.units_of(cell)) != units.end();
    };
    if (std::ranges::count(step_.cells, cell) > 0) return canvas_.wash(canvas_.palette.marker, 0.36);
    if (lies_in(step_.units)) return canvas_.wash(canvas_.palette.marker, 0.15);
    return canvas_.wash(canvas_.palette.accent, lies_in(step_.cover_units) ? 0.09 : 0);
  }

  // A link is drawn between the nearest candidates of its two ends. It curves, so as not to hide the
  // candidates in between.
  void paint_link(const techniques::Link& link) {
    Point from;
    Point way;
    for (const auto& one : link.from) {
      for (const auto& other : link.to) {
        const Point between{place_of(other).x - place_of(one).x, place_of(other).y - place_of(one).y};
        if (squared(way) > 0 && squared(between) >= squared(way)) continue;
        from = place_of(one);
        way = between;
      }
    }
    const double length = std::sqrt(squared(way));
    if (length <= 2 * radius_) return;
    const double bow = 2 * std::min(0.12, kCellSize * 0.16 / length);
    const Point bend{from.x + way.x / 2 + way.y * bow, from.y + way.y / 2 - way.x * bow};
    const Point last{from.x + way.x - bend.x, from.y + way.y - bend.y};
    const double share = 1 - (radius_ + 4) / std::sqrt(squared(last));
    const Point tip{bend.x + last.x * share, bend.y + last.y * share};
    const Rgb colour = canvas_.wash(canvas_.palette.ink, 0.75);
    canvas_.stroke(Canvas::kOutlines, colour, link.strong ? 4 : 3, !link.strong)
        .move(from.x, from.y)
        .add('Q', {bend.x, bend.y, tip.x, tip.y});
    if (length > 4 * radius_) canvas_.arrow_head(bend, tip, colour, 12);
  }

  Canvas& canvas_;
  const techniques::Step& step_;
  Slots slots_;
  double radius_;
  std::vector<Badge> badges_;
  std::vector<ValueSet> mentioned_;
};

}  // namespace

void paint_step(Canvas& canvas, const Scene& scene, const Style& style) {
  StepPainter painter(canvas, *scene.step);
  for (int cell = 0; cell < canvas.shape.cells(); ++cell) painter.paint_cell(style, cell, scene.cells[cell]);
  painter.paint_argument();
}

}  // namespace sudoku::picture
