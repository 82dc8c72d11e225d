#include "core/picture/drawing.hpp"

#include "core/base/text.hpp"
#include "core/picture/painters.hpp"

namespace sudoku::picture {
namespace {

constexpr int kMargin = 40;
constexpr int kHeadingHeight = 90;
constexpr int kCostGutter = 50;

std::string rows_in_words(const Scene& scene) {
  const int side = scene.shape->side();
  std::string words = "Row by row, with a dot for an open cell:";
  for (int cell = 0; cell < side * side; ++cell) {
    words += cell > 0 && cell % side == 0 ? "; " : " ";
    words += symbol_of(scene.cells[cell].value);
  }
  if (scene.rules.classic()) return words;
  const Variant& variant = scene.rules.variant();
  words += '.';
  for (const std::string& sentence : rules_in_words(variant)) words += " " + sentence;
  for (int unit = 2 * side; scene.shape->division() == Shape::Division::kRegions && unit < 3 * side; ++unit) {
    words += join(
        {" ", capitalised(scene.shape->unit_name(unit)), ": ",
         listed(scene.shape->cells_of(unit), [&](Cell cell) { return scene.shape->cell_name(cell); }), "."});
  }
  for (const Clue& clue : variant.clues) {
    if (!clue.cells.empty()) words += join({" ", capitalised(clue_in_words(clue, variant)), "."});
  }
  return variant.prose.empty() ? words : join({words, " ", printable(variant.prose, 6000)});
}

// The costs of rows and columns stand beside them, as in the paper's Figure 5. A box has no margin of its
// own, so its cost lies where four of its cells meet.
void paint_costs(Canvas& canvas, const std::vector<int>& costs, Spot beyond) {
  const int side = canvas.shape.side();
  for (int unit = 0; unit < std::ssize(costs); ++unit) {
    const Point offset = unit < side       ? Point{164 + beyond.x, 60}
                         : unit < 2 * side ? Point{60, 164 + beyond.y}
                                           : Point{};
    const Point at = canvas.in_cell(canvas.shape.cells_of(unit).back(), offset);
    const Rgb colour = costs[unit] > 0 ? canvas.palette.danger : canvas.palette.muted;
    canvas.fill(Canvas::kDiscs, canvas.wash(colour, costs[unit] > 0 ? 0.16 : 0.08)).circle(at.x, at.y, 22);
    canvas.write({"costs", colour, 30, 600}, at, join({costs[unit]}));
  }
}

void paint_highlight(Canvas& canvas, const Highlight& highlight) {
  for (const int unit : highlight.units) canvas.outline_unit(unit, canvas.palette.violet, 8);
  for (const int cell : highlight.cells) canvas.outline(cell, cell, canvas.palette.violet, 10);
}

}  // namespace

// Every character beyond ASCII becomes a character reference, which means the same in every encoding. So do
// the signs that XML, Markdown or Vue would read as markup, such as "{{" in a Vue template.
std::string as_markup(std::string_view text) {
  std::string markup;
  while (!text.empty()) {
    const char32_t code = take_character(text);
    if (code == 0xFFFE || code == 0xFFFF) continue;  // XML forbids them
    const bool plain = code < 0x7F && !has("&<>{}*_`[\\|$", static_cast<char>(code));
    markup += plain ? std::string(1, static_cast<char>(code)) : join({"&#", static_cast<int>(code), ";"});
  }
  return markup;
}

std::string draw(const Scene& scene, const Style& style) {
  using formats::svg::Attribute;
  using formats::svg::colour;
  using formats::svg::element;
  const Shape& shape = *scene.shape;
  const Palette& palette = *style.palette;
  const Artwork art = scene.rules.classic() ? Artwork() : artwork_of(scene.rules);
  Canvas canvas(shape, palette, art.candidates);
  if (!scene.rules.classic()) paint_marks(canvas, art.marks);
  (scene.step != nullptr ? paint_step : paint_cells)(canvas, scene, style);
  canvas.rules(scene.rules);
  paint_highlight(canvas, style.highlight);
  if (style.selected >= 0 && !scene.cells[style.selected].subject)
    canvas.outline(style.selected, style.selected, palette.accent, 8);
  const bool with_costs = style.unit_costs && !scene.unit_costs.empty();
  if (with_costs) paint_costs(canvas, scene.unit_costs, art.after * kCellSize);

  const bool with_heading = style.is_sheet && !style.title.empty();
  const Spot before = art.before * kCellSize;
  const Spot after = art.after * kCellSize;
  const int left = kMargin + before.x;
  const int top = kMargin + before.y + (with_heading ? kHeadingHeight : 0);
  const int rest = shape.side() * kCellSize + kMargin + (with_costs ? kCostGutter : 0);
  const int width = left + rest + after.x;
  const int height = top + rest + after.y;
  const std::string name =
      style.title.empty() ? join({shape.side(), "×", shape.side(), " Sudoku"}) : printable(style.title, 200);
  const std::string description = join({style.description, " ", rows_in_words(scene)});
  std::string content = join(
      {"\n", element("title", {}, as_markup(name)), "\n", element("desc", {}, as_markup(trim(description))),
       "\n",
       element(
           "rect",
           {{"x", -left}, {"y", -top}, {"width", width}, {"height", height}, {"fill", colour(palette.card)}}),
       canvas.markup()});
  if (with_heading) {
    content += element("text",
                       {{"y", -40 - before.y},
                        {"text-anchor", "start"},
                        {"font-size", 48},
                        {"font-weight", 600},
                        {"fill", colour(palette.ink)}},
                       as_markup(printable(style.title, shape.side() * 4)));
    content += '\n';
  }
  return element("svg",
                 {{"xmlns", "http://www.w3.org/2000/svg"},
                  {"role", "img"},
                  style.is_sheet ? Attribute("width", width / 2) : Attribute(),
                  style.is_sheet ? Attribute("height", height / 2) : Attribute(),
                  {"viewBox", join({-left, " ", -top, " ", width, " ", height})},
                  {"font-family", "Inter, Segoe UI, Helvetica, Arial, sans-serif"},
                  {"text-anchor", "middle"}},
                 content) +
         "\n";
}

}  // namespace sudoku::picture
