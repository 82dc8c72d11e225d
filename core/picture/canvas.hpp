#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/palette.hpp"
#include "core/formats/svg_writer.hpp"
#include "core/grid/shape.hpp"
#include "core/picture/clues/artwork.hpp"

namespace sudoku::picture {

// A cell's side in SVG units. It divides evenly by two to five, the numbers of pencil marks in a row.
inline constexpr int kCellSize = 120;

struct Point {
  double x = 0;
  double y = 0;
};

struct Font {
  std::string_view part;  // what the text is, such as "givens"
  Rgb colour = 0;
  int size = 0;
  int weight = 400;
};

// The colour that lies this share of the way from one to the other.
Rgb mix(Rgb from, Rgb to, double share);

// Collects what is drawn on a grid. Things may be added in any order, since each has a depth. Those that look
// alike share one path or one group, which keeps the markup small.
class Canvas {
 public:
  enum Depth { kGround, kClues, kRules, kCluesOnTop, kOutlines, kDiscs, kText, kStrikes, kDepths };

  Canvas(const Shape& of, const Palette& colours, Inset room)
      : shape(of), palette(colours), candidates(room) {}

  // Each gives the path of this depth and look, to add to. The reference is valid until something else is
  // drawn.
  formats::svg::Path& fill(Depth depth, Rgb colour);
  formats::svg::Path& stroke(Depth depth, Rgb colour, int width, bool dashed = false);
  void write(const Font& font, Point centre, std::string_view text);
  void write_value(const Font& font, Point centre, int value);

  void shade(int cell, Rgb colour);
  // Around the block of cells that has these two as its corners.
  void outline(int first, int last, Rgb colour, int width);
  void outline_unit(int unit, Rgb colour, int width);
  void arrow_head(Point from, Point tip, Rgb colour, int length);
  // Draws the lines of the grid, with heavy ones around the boxes or regions.
  void rules(const Rules& of_puzzle);
  // Adds ready-made SVG elements, which are drawn in the order given.
  void append(Depth depth, const std::string& elements) { elements_[depth] += elements; }

  // A point of a cell, by its offset from the top left corner.
  Point in_cell(int cell, Point offset = {kCellSize / 2.0, kCellSize / 2.0}) const;
  // A colour blended into the card's background: 0 is the background, and 1 the colour itself.
  Rgb wash(Rgb colour, double strength) const { return mix(palette.card, colour, strength); }
  // The SVG elements, from the lowest depth up, with a line of text for each path or group.
  std::string markup() const;

  const Shape& shape;
  const Palette& palette;
  Inset candidates;  // the part of a cell in which its candidates are written

 private:
  struct Layer {
    Depth depth;
    std::string attributes;
    formats::svg::Path content;  // for kText, the group's markup
  };
  formats::svg::Path& layer(Depth depth, std::initializer_list<formats::svg::Attribute> attributes);

  std::vector<Layer> layers_;
  std::array<std::string, kDepths> elements_;
};

// Where a cell's candidates stand: spread over all of it, or in a strip below its value.
struct Slots {
  Slots(const Canvas& canvas, bool strip);
  Point of(int value) const;

  int side;
  int rows;
  int columns;
  Point pitch;
  double left;
  double top;
  int type_size;
};

}  // namespace sudoku::picture
