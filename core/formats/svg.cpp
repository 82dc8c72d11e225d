#include "core/formats/svg.hpp"

#include "core/base/text.hpp"

namespace sudoku::formats {
namespace {

// In the picture's own units. A cell divides evenly among two to five pencil marks.
constexpr int kCellSize = 120;
constexpr int kMargin = 40;
constexpr int kTitleHeight = 90;

std::string escape_xml(std::string_view text) {
  return replace_all(replace_all(replace_all(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

// Placed by its baseline, since not every viewer knows dominant-baseline.
std::string centred_value(int value, int x, int y, int font_size) {
  const char symbol[]{symbol_of(value), '\0'};
  return join({R"(<text x=")", x, R"(" y=")", y + font_size * 36 / 100, R"(">)", symbol, "</text>"});
}

std::string text_group(std::string_view name, std::string_view colour, int font_size, int weight,
                       std::string_view content) {
  return join({R"(<g class=")", name, R"(" fill=")", colour, R"(" font-size=")", font_size,
               R"(" font-weight=")", weight, R"(">)", content, "</g>\n"});
}

std::string stroked_path(std::string_view path, std::string_view colour, int width) {
  if (path.empty()) return {};
  return join({R"(<path fill="none" stroke-linecap="square" stroke=")", colour, R"(" stroke-width=")", width,
               R"(" d=")", path, "\"/>\n"});
}

std::string grid_lines(const Shape& shape, int every_column, int every_row) {
  const int length = shape.side() * kCellSize;
  std::string path;
  for (int line = 0; line <= shape.side(); ++line) {
    if (line % every_column == 0) path += join({"M", line * kCellSize, " 0v", length});
    if (line % every_row == 0) path += join({"M0 ", line * kCellSize, "h", length});
  }
  return path;
}

std::string cell_contents(const Puzzle& puzzle, const SvgOptions& options) {
  constexpr int kValueFont = 72;
  const Shape& shape = puzzle.shape();
  const Domains start = puzzle.domains();
  const int across = shape.box_width();
  const int mark_font = 84 / across;
  const int reach = mark_font * 2 / 5;
  std::string shading, givens, filled, kept, pruned, strikes;
  for (int cell = 0; cell < shape.cells(); ++cell) {
    const int left = shape.column_of(cell) * kCellSize;
    const int top = shape.row_of(cell) * kCellSize;
    const bool given = puzzle.givens[cell] != kBlank;
    const Value shown = given || !options.filled ? puzzle.givens[cell] : (*options.filled)[cell];
    if (given) shading += join({"M", left, " ", top, "h", kCellSize, "v", kCellSize, "h", -kCellSize, "z"});
    if (shown != kBlank) {
      (given ? givens : filled) +=
          centred_value(shown, left + kCellSize / 2, top + kCellSize / 2, kValueFont);
    } else if (options.domains) {
      for_each_value(start[cell], [&](Value value) {
        constexpr int kInset = 6;
        constexpr int kInside = kCellSize - 2 * kInset;
        const int x = left + kInset + (2 * ((value - 1) % across) + 1) * kInside / (2 * across);
        const int y = top + kInset + (2 * ((value - 1) / across) + 1) * kInside / (2 * shape.box_height());
        const bool remains = contains((*options.domains)[cell], value);
        (remains ? kept : pruned) += centred_value(value, x, y, mark_font);
        if (!remains) strikes += join({"M", x - reach, " ", y + reach, "l", 2 * reach, " ", -2 * reach});
      });
    }
  }
  return join({R"(<path fill="#eef1f6" d=")", shading, "\"/>\n",
               text_group("givens", "#1b2130", kValueFont, 600, givens),
               text_group("filled", "#0b62b5", kValueFont, 400, filled),
               text_group("candidates", "#0b4f94", mark_font, 700, kept),
               text_group("pruned", "#a3aab8", mark_font, 400, pruned), stroked_path(strikes, "#dd9a70", 2)});
}

}  // namespace

std::string write_svg(const Puzzle& puzzle, const SvgOptions& options) {
  const Shape& shape = puzzle.shape();
  const int top = kMargin + (puzzle.title.empty() ? 0 : kTitleHeight);
  const int width = shape.side() * kCellSize + 2 * kMargin;
  const int height = width - kMargin + top;
  const std::string title = escape_xml(printable(puzzle.title, shape.side() * 4));
  const std::string name = title.empty() ? join({shape.side(), "×", shape.side(), " Sudoku"}) : title;
  return join({R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" width=")",
               width / 2,
               R"(" height=")",
               height / 2,
               R"(" viewBox="0 0 )",
               width,
               " ",
               height,
               R"(" font-family="Inter, 'Segoe UI', Helvetica, Arial, sans-serif" text-anchor="middle">)",
               "\n<title>",
               name,
               "</title>\n",
               R"(<rect width="100%" height="100%" fill="#fff"/>)",
               "\n",
               R"(<g transform="translate()",
               kMargin,
               " ",
               top,
               ")\">\n",
               R"(<text y="-40" text-anchor="start" font-size="48" font-weight="600" fill="#1b2130">)",
               title,
               "</text>\n",
               cell_contents(puzzle, options),
               stroked_path(grid_lines(shape, 1, 1), "#b9c0cc", 2),
               stroked_path(grid_lines(shape, shape.box_width(), shape.box_height()), "#1b2130", 6),
               "</g>\n</svg>\n"});
}

}  // namespace sudoku::formats
