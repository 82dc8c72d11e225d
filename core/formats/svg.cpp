#include "core/base/text.hpp"
#include "core/formats/svg_writer.hpp"
#include "core/formats/writer.hpp"

namespace sudoku::formats {
namespace {

using svg::element;

// In the picture's own units. A cell divides evenly among two to five pencil marks.
constexpr int kCellSize = 120;
constexpr int kMargin = 40;
constexpr int kTitleHeight = 90;

// Halfway to white, in each of the three channels.
constexpr Rgb paler(Rgb rgb) { return (rgb >> 1 & 0x7F7F7F) + 0x808080; }

// Paper is written on in pencil, and a printer may have no colours. What is not named here is black.
constexpr Palette kPrintPalette{.card = 0xFFFFFF, .well = 0xFFFFFF};

const Palette& palette_of(const SvgOptions& options) {
  return options.for_print ? kPrintPalette : kLightPalette;
}

// Enough for text between tags, which is the only place where the title goes.
std::string escape_xml(std::string_view text) {
  return replace_all(replace_all(replace_all(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

// The text is placed by its baseline, since not every viewer supports dominant-baseline.
std::string centred_value(int value, int x, int y, int font_size) {
  const int baseline = y + font_size * 36 / 100;
  return element("text", {{"x", x}, {"y", baseline}}, std::string(1, symbol_of(value)));
}

std::string text_group(std::string_view name, Rgb rgb, int size, int weight, std::string_view content) {
  return element("g",
                 {{"class", name}, {"fill", svg::colour(rgb)}, {"font-size", size}, {"font-weight", weight}},
                 content) +
         "\n";
}

std::string stroked_path(const svg::Path& path, Rgb rgb, int width) {
  if (path.data.empty()) return {};
  return element("path", {{"fill", "none"},
                          {"stroke-linecap", "square"},
                          {"stroke", svg::colour(rgb)},
                          {"stroke-width", width},
                          {"d", path.data}});
}

svg::Path grid_lines(const Shape& shape, int every_column, int every_row) {
  const double length = shape.side() * kCellSize;
  svg::Path path;
  for (int line = 0; line <= shape.side(); ++line) {
    if (line % every_column == 0) path.move(line * kCellSize, 0).add('v', {length});
    if (line % every_row == 0) path.move(0, line * kCellSize).add('h', {length});
  }
  return path;
}

std::string cell_contents(const Puzzle& puzzle, const SvgOptions& options) {
  constexpr int kValueFont = 72;
  const Shape& shape = puzzle.shape();
  const Palette& palette = palette_of(options);
  const Domains start = puzzle.domains();
  const Domains& domains = options.domains ? *options.domains : start;
  const int across = shape.box_width();
  const int mark_font = 84 / across;
  const int reach = mark_font * 2 / 5;
  std::string givens, filled, kept, pruned;
  svg::Path shading, strikes;
  for (int cell = 0; cell < shape.cells(); ++cell) {
    const int left = shape.column_of(cell) * kCellSize;
    const int top = shape.row_of(cell) * kCellSize;
    const bool given = puzzle.givens[cell] != kBlank;
    const Value shown = given || !options.filled ? puzzle.givens[cell] : (*options.filled)[cell];
    if (given)
      shading.move(left, top).add('h', {kCellSize}).add('v', {kCellSize}).add('h', {-kCellSize}).add('z');
    if (shown != kBlank) {
      (given ? givens : filled) +=
          centred_value(shown, left + kCellSize / 2, top + kCellSize / 2, kValueFont);
    } else if (options.domains || (options.for_print && start[cell] != shape.all_values())) {
      for_each_value(start[cell], [&](Value value) {
        constexpr int kInset = 6;
        constexpr int kInside = kCellSize - 2 * kInset;
        const int x = left + kInset + (2 * ((value - 1) % across) + 1) * kInside / (2 * across);
        const int y = top + kInset + (2 * ((value - 1) / across) + 1) * kInside / (2 * shape.box_height());
        const bool remains = contains(domains[cell], value);
        (remains ? kept : pruned) += centred_value(value, x, y, mark_font);
        if (!remains) strikes.move(x - reach, y + reach).add('l', {2.0 * reach, -2.0 * reach});
      });
    }
  }
  return join({element("path", {{"fill", svg::colour(palette.well)}, {"d", shading.data}}),
               text_group("givens", palette.ink, kValueFont, 600, givens),
               text_group("filled", palette.accent, kValueFont, 400, filled),
               text_group("candidates", palette.accent, mark_font, 700, kept),
               text_group("pruned", palette.faint, mark_font, 400, pruned),
               stroked_path(strikes, paler(palette.danger), 2)});
}

}  // namespace

std::string write_svg(const Puzzle& puzzle, const SvgOptions& options) {
  const Shape& shape = puzzle.shape();
  const Palette& palette = palette_of(options);
  const int top = kMargin + (puzzle.title.empty() ? 0 : kTitleHeight);
  const int width = shape.side() * kCellSize + 2 * kMargin;
  const int height = width - kMargin + top;
  const std::string title = escape_xml(printable(puzzle.title, shape.side() * 4));
  const std::string name = title.empty() ? join({shape.side(), "×", shape.side(), " Sudoku"}) : title;
  const std::string heading = element("text",
                                      {{"y", -40},
                                       {"text-anchor", "start"},
                                       {"font-size", 48},
                                       {"font-weight", 600},
                                       {"fill", svg::colour(palette.ink)}},
                                      title);
  const std::string board =
      join({"\n", heading, "\n", cell_contents(puzzle, options),
            stroked_path(grid_lines(shape, 1, 1), paler(palette.muted), 2),
            stroked_path(grid_lines(shape, shape.box_width(), shape.box_height()), palette.ink, 6)});
  const std::string content =
      join({"\n", element("title", {}, name), "\n",
            element("rect", {{"width", "100%"}, {"height", "100%"}, {"fill", svg::colour(palette.card)}}),
            element("g", {{"transform", join({"translate(", kMargin, " ", top, ")"})}}, board), "\n"});
  return element("svg",
                 {{"xmlns", "http://www.w3.org/2000/svg"},
                  {"role", "img"},
                  {"width", width / 2},
                  {"height", height / 2},
                  {"viewBox", join({"0 0 ", width, " ", height})},
                  {"font-family", "Inter, 'Segoe UI', Helvetica, Arial, sans-serif"},
                  {"text-anchor", "middle"}},
                 content) +
         "\n";
}

}  // namespace sudoku::formats
