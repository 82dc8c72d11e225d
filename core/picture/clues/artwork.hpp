#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/base/palette.hpp"
#include "core/grid/variant.hpp"

// A variant's clues as plain marks, and in words. The interface and the SVG pictures paint the same marks.
namespace sudoku::picture {

// Lengths are in cells, and places are counted from the grid's top left corner.
struct Spot {
  float x = 0;
  float y = 0;
  Spot operator+(Spot other) const { return {x + other.x, y + other.y}; }
  Spot operator-(Spot other) const { return {x - other.x, y - other.y}; }
  Spot operator*(float scale) const { return {x * scale, y * scale}; }
};

// A colour blended into the background, so that it suits any theme. A strength of 0 is the background itself.
struct Tint {
  float strength = 1;
  std::optional<Rgb> hue = {};  // none for the theme's ink
};

struct Mark {
  enum class Kind { kLine, kDashes, kPolygon, kDisc, kRing, kText, kTextFromLeft };

  Kind kind;
  std::vector<Spot> spots;  // a convex polygon's corners go clockwise; a circle or a text has one
  Tint tint;
  float size = 0;       // the width of a line, the radius of a circle, or the size of type
  bool on_top = false;  // drawn over the grid's lines, and not under them
  std::string text = {};
};

inline constexpr float kRingWidth = 0.035F;

// A square in a cell, by its top left corner.
struct Inset {
  Spot corner = {};
  float size = 1;
};

struct Artwork {
  std::vector<Mark> marks;                        // from the lowest to the highest
  std::vector<std::array<Spot, 2>> borders = {};  // between regions
  // The room that clues outside the grid need: to the left and above, and to the right and below.
  Spot before = {};
  Spot after = {};
  // The part of a cell in which candidates stay clear of cages, their sums, and marks on the grid's lines.
  Inset candidates = {};
};

Artwork artwork_of(const Rules& rules);

// The outline of the area that these cells make, as separate sides, moved inward by `inset`.
std::vector<std::array<Spot, 2>> outline_of(std::span<const Cell> cells, int side, float inset = 0);
// The sides between cells of different regions.
std::vector<std::array<Spot, 2>> region_borders(const Variant& variant);

// A sentence for each rule that the puzzle has, as a player needs it.
std::vector<std::string> rules_in_words(const Variant& variant);
// "killer cage of 7 in r1c1 and r1c2"
std::string clue_in_words(const Clue& clue, const Variant& variant);
// ", region 3, killer cage of 7 in r1c1 and r1c2": what a screen reader adds to a cell's name.
std::string clues_at(const Rules& rules, int cell);

inline constexpr std::string_view kLeftOutSentence =
    "Only the rules that the puzzle states as clues are checked. Any that only its text or drawings tell are "
    "left out.";

}  // namespace sudoku::picture
