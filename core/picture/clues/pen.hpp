#pragma once

#include "core/picture/clues/artwork.hpp"

namespace sudoku::picture {

inline constexpr Tint kPaper{0};
inline constexpr Tint kGrey{0.22F};
inline constexpr Tint kDarkGrey{0.5F};
inline constexpr Tint kInk{0.9F};

// Adds marks to an Artwork. Each rule's drawing function is handed one.
struct Pen {
  Spot centre(int cell) const;
  std::vector<Spot> centres(const Cells& cells) const;
  Spot middle(const Cells& cells) const;

  void line(std::vector<Spot> spots, Tint tint, float width);
  void disc(Spot at, Tint tint, float radius);
  void ring(Spot at, Tint tint, float radius);
  void rectangle(Spot at, Spot size, Tint tint);
  void text(Spot at, std::string words, float size, Tint tint = kInk);
  void shade(int cell, Tint tint);
  // An arrowhead of two strokes that meet at the tip. It points in the direction `way`.
  void chevron(Spot tip, Spot way, float reach, Tint tint, float width);
  // A dashed line just inside the cells, with a label in the first corner.
  void cage(const Cells& cells, const std::string& label, Tint tint = kInk);

  const Variant& variant;
  Artwork art = {};
  bool on_top = false;
};

// The direction from one spot to another, as a vector of length 1.
Spot way_between(Spot from, Spot to);

// How a rule looks, and what a player is told of it.
struct RuleLook {
  const RuleKind* kind;
  int layer;  // 0 for shading, 1 for lines, 2 for cages, 3 for marks on the grid's lines
  void (*draw)(const Clue&, Pen&);  // null if there is nothing to see
  std::string_view meaning;
  const char* value_name = nullptr;  // in the editor; null if a clue has no value
};
const RuleLook& look_of(const RuleKind& kind);

// What the setter drew, with no rule of its own.
void draw_freely(const Drawing& drawing, Pen& pen);

}  // namespace sudoku::picture
