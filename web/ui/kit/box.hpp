#pragma once

#include <algorithm>

#include "core/base/fields.hpp"

namespace sudoku::ui {

struct Point {
  float x = 0;
  float y = 0;
  bool operator==(const Point&) const = default;
  PLAIN_FIELDS(x, y)
};

// A rectangle in layout units, which are CSS pixels except on a very large screen.
// All layout is done by cutting strips off one, each followed by a gap.
struct Box {
  float x = 0;
  float y = 0;
  float w = 0;
  float h = 0;

  float right() const { return x + w; }
  float bottom() const { return y + h; }
  Point centre() const { return {x + w / 2, y + h / 2}; }
  bool holds(Point point) const;
  bool meets(const Box& other) const;

  Box inset(float across, float down) const;
  Box inset(float all) const { return inset(all, all); }
  Box centred(float width, float height) const;
  // One of `count` equal parts, with gaps between them.
  Box column(int index, int count, float gap = 0) const;
  Box row(int index, int count, float gap = 0) const;

  Box cut_left(float width, float gap = 0);
  Box cut_right(float width, float gap = 0);
  Box cut_top(float height, float gap = 0);
  Box cut_bottom(float height, float gap = 0);
  // The next place in a line of items that wraps within this box. `line` starts empty.
  Box flow(Box& line, float width, float height, float gap);

  bool operator==(const Box&) const = default;
  PLAIN_FIELDS(x, y, w, h)
};

}  // namespace sudoku::ui
