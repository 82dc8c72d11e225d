#include "core/picture/clues/pen.hpp"

#include <algorithm>
#include <cmath>

namespace sudoku::picture {

Spot way_between(Spot from, Spot to) {
  const Spot way = to - from;
  return way * (1 / std::max(std::sqrt(way.x * way.x + way.y * way.y), 1e-6F));
}

Spot Pen::centre(int cell) const {
  return {variant.shape->column_of(cell) + 0.5F, variant.shape->row_of(cell) + 0.5F};
}

std::vector<Spot> Pen::centres(const Cells& cells) const {
  std::vector<Spot> spots(cells.size());
  std::ranges::transform(cells, spots.begin(), [&](Cell cell) { return centre(cell); });
  return spots;
}

Spot Pen::middle(const Cells& cells) const {
  Spot sum;
  for (const Cell cell : cells) sum = sum + centre(cell);
  return sum * (1.F / cells.size());
}

void Pen::line(std::vector<Spot> spots, Tint tint, float width) {
  if (spots.size() > 1) art.marks.push_back({Mark::Kind::kLine, std::move(spots), tint, width, on_top});
}

void Pen::disc(Spot at, Tint tint, float radius) {
  art.marks.push_back({Mark::Kind::kDisc, {at}, tint, radius, on_top});
}

void Pen::ring(Spot at, Tint tint, float radius) {
  art.marks.push_back({Mark::Kind::kRing, {at}, tint, radius, on_top});
}

void Pen::rectangle(Spot at, Spot size, Tint tint) {
  const Spot half = size * 0.5F;
  const Spot other{half.x, -half.y};
  art.marks.push_back(
      {Mark::Kind::kPolygon, {at - half, at + other, at + half, at - other}, tint, 0, on_top});
}

void Pen::text(Spot at, std::string words, float size, Tint tint) {
  if (!words.empty()) art.marks.push_back({Mark::Kind::kText, {at}, tint, size, on_top, std::move(words)});
}

void Pen::shade(int cell, Tint tint) {
  // The rim stays free, so that a selection or a highlight shows there.
  rectangle(centre(cell), {0.92F, 0.92F}, tint);
}

void Pen::chevron(Spot tip, Spot way, float reach, Tint tint, float width) {
  const Spot across{-way.y, way.x};
  line({tip - (way + across) * reach, tip, tip - (way - across) * reach}, tint, width);
}

void Pen::cage(const Cells& cells, const std::string& label, Tint tint) {
  constexpr float kInset = 0.075F;
  constexpr float kLabelSize = 0.24F;
  const Spot corner = centre(std::ranges::min(cells)) - Spot{0.5F, 0.5F};
  for (std::array<Spot, 2> side : outline_of(cells, variant.side(), kInset)) {
    const Spot start = side[0] - corner;
    const bool meets_label =
        !label.empty() && std::abs(start.x - kInset) + std::abs(start.y - kInset) < 0.01F;
    if (meets_label && side[0].y == side[1].y) side[0].x += std::min(0.15F * label.size() + 0.02F, 0.7F);
    if (meets_label && side[0].x == side[1].x) side[0].y += kLabelSize;
    art.marks.push_back(
        {Mark::Kind::kDashes, {side[0], side[1]}, {tint.strength * 0.75F, tint.hue}, 0.02F, on_top});
  }
  if (!label.empty())
    art.marks.push_back(
        {Mark::Kind::kTextFromLeft, {corner + Spot{0.055F, 0.16F}}, tint, kLabelSize, true, label});
  art.candidates = {{0.115F, 0.2F}, 0.77F};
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
      // It stops short at an outer corner, and goes on into the next cell at an inner one.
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
  // At a prime side the rows only stand in for boxes.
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
