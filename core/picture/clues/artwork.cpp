#include "core/picture/clues/artwork.hpp"

#include <algorithm>
#include <cstdlib>

#include "core/picture/clues/pen.hpp"

namespace sudoku::picture {
namespace {

// Sets `before` and `after` to the room that marks outside the grid need, up to three cells.
void find_margins(Artwork& art, float side) {
  for (const Mark& mark : art.marks) {
    for (const Spot spot : mark.spots) {
      if (std::min(spot.x, spot.y) > -0.05F && std::max(spot.x, spot.y) < side + 0.05F) continue;
      const auto room = [&](float beyond) {
        return beyond > 0.05F ? std::min(beyond + (mark.spots.size() == 1 ? 0.36F : 0.05F), 3.F) : 0;
      };
      art.before = {std::max(art.before.x, room(-spot.x)), std::max(art.before.y, room(-spot.y))};
      art.after = {std::max(art.after.x, room(spot.x - side)), std::max(art.after.y, room(spot.y - side))};
    }
  }
}

}  // namespace

Artwork artwork_of(const Rules& rules) {
  if (rules.classic()) return {};
  const Variant& variant = rules.variant();
  Pen pen{variant};
  for (int layer = 0; layer <= 3; ++layer) {
    // The setter's colours of cells lie lowest, and the other drawings over the rules' lines.
    for (const Drawing& drawing : variant.drawings) {
      if (layer == (drawing.key == "c" ? 0 : 2)) draw_freely(drawing, pen);
    }
    pen.on_top = layer == 3;
    for (const Clue& clue : variant.clues) {
      const RuleLook& look = look_of(*clue.kind);
      if (look.layer == layer && look.draw != nullptr) look.draw(clue, pen);
      const bool is_on_line =
          clue.kind->form == RuleKind::Form::kPair || clue.kind->form == RuleKind::Form::kCorner;
      if (is_on_line && pen.art.candidates.size == 1) pen.art.candidates = {{0.08F, 0.08F}, 0.84F};
    }
  }
  find_margins(pen.art, variant.side());
  pen.art.borders = region_borders(variant);
  return std::move(pen.art);
}

// Each side is a line of its own, from left to right or downward.
std::vector<std::array<Spot, 2>> outline_of(std::span<const Cell> cells, int side, float inset) {
  const auto holds = [&](int row, int column) {
    return column >= 0 && column < side && std::ranges::count(cells, row * side + column) > 0;
  };
  std::vector<std::array<Spot, 2>> sides;
  for (const Cell cell : cells) {
    const int row = cell / side;
    const int column = cell % side;
    for (const Direction out : {Direction{-1, 0}, {1, 0}, {0, -1}, {0, 1}}) {
      if (holds(row + out.rows, column + out.columns)) continue;
      // One end of this side. With an inset, the side is shorter at an outer corner of the area, and longer
      // at an inner one, so that it meets the next side.
      const auto end = [&](int sign) {
        const Direction along{sign * std::abs(out.columns), sign * std::abs(out.rows)};
        const bool goes_on = holds(row + along.rows, column + along.columns);
        const bool turns = holds(row + along.rows + out.rows, column + along.columns + out.columns);
        const float reach = 0.5F + (!goes_on ? -inset : turns ? inset : 0);
        return Spot{column + 0.5F + out.columns * (0.5F - inset) + along.columns * reach,
                    row + 0.5F + out.rows * (0.5F - inset) + along.rows * reach};
      };
      sides.push_back({end(-1), end(1)});
    }
  }
  return sides;
}

std::vector<std::array<Spot, 2>> region_borders(const Variant& variant) {
  std::vector<std::array<Spot, 2>> borders;
  // A grid whose side is prime has no boxes. Its rows are stored in their place, and get no borders.
  if (!variant.shape->has_boxes() && variant.regions == boxes_of(*variant.shape)) return borders;
  for (int cell = 0; cell < variant.shape->cells(); ++cell) {
    const Spot far{variant.shape->column_of(cell) + 1.F, variant.shape->row_of(cell) + 1.F};
    for (const Direction way : {Direction{0, 1}, {1, 0}}) {
      const auto next = variant.step(cell, way);
      if (next && variant.regions[*next] != variant.regions[cell])
        borders.push_back({far - (way.rows == 0 ? Spot{0, 1} : Spot{1, 0}), far});
    }
  }
  return borders;
}

}  // namespace sudoku::picture
