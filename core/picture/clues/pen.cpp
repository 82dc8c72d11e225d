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

}  // namespace sudoku::picture
