// A setter's own lines, shapes and texts, in the terms of f-puzzles.
#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/base/text.hpp"
#include "core/picture/clues/pen.hpp"

namespace sudoku::picture {
namespace {

std::string_view style_of(const Drawing& drawing, std::string_view name) {
  for (const auto& [key, text] : drawing.style) {
    if (key == name) return text;
  }
  return "";
}

// Reads a plain decimal, to three places. Using parse_number would add a full parser of numbers to the
// interface's download.
float decimal_of(std::string_view text, float otherwise) {
  const bool is_negative = skip_prefix(text, "-");
  const auto whole = parse_count(take_until(text, "."));
  if (!whole || *whole > 1000) return otherwise;
  float number = *whole;
  float place = 1;
  for (const char digit : text.substr(0, 3)) number += is_digit(digit) ? (place /= 10) * (digit - '0') : 0;
  return is_negative ? -number : number;
}

// Reads a hexadecimal colour. A grey becomes a share of the theme's ink, and any other colour is limited to
// `strength`, so that values stay legible on it in both themes. None if the colour is transparent or cannot
// be read.
std::optional<Tint> tint_of(std::string_view text, float strength) {
  skip_prefix(text, "#");
  std::string digits(text);
  if (text.size() == 1) digits.assign(6, text[0]);
  if (text.size() == 3 || text.size() == 4) {
    digits.clear();
    for (const char digit : text) digits.append(2, digit);
  }
  if (digits.size() == 6) digits += "ff";
  std::uint32_t rgba = 0;
  if (digits.size() != 8 ||
      std::from_chars(digits.data(), digits.data() + 8, rgba, 16).ptr != digits.data() + 8 ||
      (rgba & 0xFF) == 0)
    return std::nullopt;
  const auto [least, most] = std::minmax({rgba >> 24, rgba >> 16 & 0xFF, rgba >> 8 & 0xFF});
  const float opacity = (rgba & 0xFF) / 255.F;
  Tint tint{std::min(opacity, strength), rgba >> 8};
  if (most - least >= 24) return tint;
  tint.strength = opacity * (1 - most / 255.F);
  tint.hue.reset();
  return tint;
}

std::vector<Spot> spots_of(const std::vector<std::string>& names, int side) {
  constexpr float kFarthest = 2.5F;  // outside the grid
  std::vector<Spot> spots;
  for (const std::string& name : names) {
    const std::string lower = lower_case(name);
    std::string_view rest = lower;
    if (!skip_prefix(rest, "r")) continue;
    const float row = decimal_of(take_until(rest, "c"), -99) - 0.5F;
    const float column = decimal_of(rest, -99) - 0.5F;
    if (std::min(row, column) >= -kFarthest && std::max(row, column) <= side + kFarthest)
      spots.push_back({column, row});
  }
  return spots;
}

void draw_shape(const Drawing& drawing, Spot at, Pen& pen) {
  const auto length = [&](const char* name) {
    return std::clamp(decimal_of(style_of(drawing, name), 0.5F), 0.F, 20.F);
  };
  const Spot size{length("width"), length("height")};
  const bool is_round = drawing.key == "circle";
  const auto fill = tint_of(style_of(drawing, "baseC"), 0.5F);
  const auto rim = tint_of(style_of(drawing, "outlineC"), 1);
  // A small shape on a line of the grid is a mark between cells.
  pen.on_top = std::max(size.x, size.y) < 0.6F &&
               std::abs(at.x - std::floor(at.x) - 0.5F) + std::abs(at.y - std::floor(at.y) - 0.5F) > 0.4F;
  if (is_round && size.x == size.y) {
    if (fill) pen.disc(at, *fill, size.x / 2);
    if (rim) pen.ring(at, *rim, size.x / 2);
    return;
  }
  const float angle = decimal_of(style_of(drawing, "angle"), 0) * 0.0174533F;
  const Spot across{std::cos(angle), std::sin(angle)};
  const Spot down{-across.y, across.x};
  if (is_round) {
    const Spot reach = (size.x > size.y ? across : down) * (std::abs(size.x - size.y) / 2);
    const float width = std::min(size.x, size.y);
    if (rim) pen.line({at - reach, at + reach}, *rim, width + kRingWidth);
    if (fill || rim)
      pen.line({at - reach, at + reach}, fill.value_or(kPaper), std::max(width - kRingWidth, 0.F));
    return;
  }
  std::vector<Spot> corners;
  for (const Spot way : {Spot{-1, -1}, {1, -1}, {1, 1}, {-1, 1}})
    corners.push_back(at + across * (way.x * size.x / 2) + down * (way.y * size.y / 2));
  if (fill) pen.art.marks.push_back({Mark::Kind::kPolygon, corners, *fill, 0, pen.on_top});
  corners.push_back(corners[0]);
  if (rim) pen.line(corners, *rim, kRingWidth);
}

}  // namespace

void draw_freely(const Drawing& drawing, Pen& pen) {
  // f-puzzles' add-ons draw each of their clues once more, for the programs that do not know the rule.
  if (!style_of(drawing, "isNewConstraint").empty() || !style_of(drawing, "fromConstraint").empty()) return;
  const std::string label = printable(style_of(drawing, "value"), 40);
  const Tint ink = tint_of(style_of(drawing, "fontC"), 1).value_or(kInk);
  for (const std::vector<std::string>& path : drawing.paths) {
    const std::vector<Spot> spots = spots_of(path, pen.variant.side());
    if (spots.empty()) continue;
    Spot middle;
    Cells cells;
    for (const Spot spot : spots) {
      middle = middle + spot * (1.F / spots.size());
      const Direction place{static_cast<int>(std::floor(spot.y)), static_cast<int>(std::floor(spot.x))};
      if (const auto cell = pen.variant.step(0, place)) cells.push_back(*cell);
    }
    pen.on_top = drawing.key == "text";
    if (drawing.key == "line") {
      pen.line(spots, tint_of(style_of(drawing, "outlineC"), 0.6F).value_or(kGrey),
               std::clamp(decimal_of(style_of(drawing, "width"), 0.25F) / 2, 0.02F, 1.F));
    } else if (drawing.key == "text") {
      pen.text(middle, label, std::clamp(decimal_of(style_of(drawing, "size"), 0.5F) * 0.8F, 0.1F, 1.F), ink);
    } else if (drawing.key == "circle" || drawing.key == "rectangle") {
      draw_shape(drawing, middle, pen);
      pen.text(middle, label, 0.3F, ink);
    } else if (drawing.key == "cage" && !cells.empty()) {
      pen.cage(cells, label, tint_of(style_of(drawing, "outlineC"), 1).value_or(kInk));
    } else if (!cells.empty()) {
      pen.shade(cells[0], tint_of(style_of(drawing, "baseC"), 0.4F).value_or(kGrey));
    }
  }
}

}  // namespace sudoku::picture
