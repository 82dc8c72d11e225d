#include "core/picture/painters.hpp"

namespace sudoku::picture {
namespace {

std::string element_of(const Mark& mark, const Canvas& canvas) {
  using formats::svg::Attribute;
  using formats::svg::element;
  using Kind = Mark::Kind;
  const std::string colour =
      formats::svg::colour(canvas.wash(mark.tint.hue.value_or(canvas.palette.ink), mark.tint.strength));
  const Spot at = mark.spots[0] * kCellSize;
  const double size = mark.size * kCellSize;
  if (mark.kind == Kind::kText || mark.kind == Kind::kTextFromLeft) {
    return element("text",
                   {{"x", at.x},
                    {"y", at.y + size * 0.36},
                    {"font-size", size},
                    {"fill", colour},
                    mark.kind == Kind::kText ? Attribute() : Attribute("text-anchor", "start")},
                   as_markup(mark.text)) +
           '\n';
  }
  formats::svg::Path path;
  if (mark.spots.size() == 1) path.circle(at.x, at.y, size);
  for (std::size_t index = 0; mark.spots.size() > 1 && index < mark.spots.size(); ++index)
    path.add(index == 0 ? 'M' : 'L', {mark.spots[index].x * kCellSize, mark.spots[index].y * kCellSize});
  if (mark.kind == Kind::kPolygon || mark.kind == Kind::kDisc)
    return element("path", {{"fill", colour}, {"d", path.data}});
  return element("path", {{"stroke", colour},
                          {"stroke-width", mark.kind == Kind::kRing ? kRingWidth * kCellSize : size},
                          mark.kind == Kind::kDashes ? Attribute("stroke-dasharray", 8) : Attribute(),
                          {"d", path.data}});
}

}  // namespace

void paint_marks(Canvas& canvas, const std::vector<Mark>& marks) {
  for (const bool on_top : {false, true}) {
    std::string elements;
    for (const Mark& mark : marks) elements += mark.on_top == on_top ? element_of(mark, canvas) : "";
    if (elements.empty()) continue;
    canvas.append(on_top ? Canvas::kCluesOnTop : Canvas::kClues,
                  formats::svg::element("g",
                                        {{"class", "cuckoo-clues"},
                                         {"fill", "none"},
                                         {"stroke-linecap", "round"},
                                         {"stroke-linejoin", "round"}},
                                        elements) +
                      '\n');
  }
}

}  // namespace sudoku::picture
