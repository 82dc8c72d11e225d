#include "core/formats/writer.hpp"

#include <algorithm>
#include <array>

#include "core/base/json.hpp"
#include "core/base/text.hpp"
#include "core/formats/fpuzzles.hpp"
#include "core/formats/link.hpp"
#include "core/formats/read/rules/review.hpp"

namespace sudoku::formats {
namespace {

// Rows of symbols, with `gap` between the cells of a box and `wall` between boxes. Bands are parted by a
// rule, with `crossing` under each wall.
std::string draw_rows(const Grid& grid, std::string_view gap, std::string_view wall,
                      std::string_view crossing) {
  const Shape& shape = *grid.shape;
  std::string text;
  for (int row = 0; row < shape.side(); ++row) {
    std::string line;
    std::string rule;
    for (int column = 0; column < shape.side(); ++column) {
      const bool starts_box = column % shape.box_width() == 0;
      if (column > 0) line += starts_box ? wall : gap;
      if (column > 0 && starts_box) rule += crossing;
      line += symbol_of(grid[row * shape.side() + column]);
      rule.resize(line.size(), '-');
    }
    if (row > 0 && row % shape.box_height() == 0 && !wall.empty()) text += rule + '\n';
    text += line + '\n';
  }
  return text;
}

std::string as_csv(const Puzzle& puzzle) {
  std::string text;
  int cells = 0;
  for (const Value value : puzzle.givens.values) {
    if (value != kBlank) text += std::to_string(value);
    text += ++cells % puzzle.shape().side() == 0 ? '\n' : ',';
  }
  return text;
}

std::string as_sdk(const Puzzle& puzzle) {
  const std::string title = printable(puzzle.title, 200);
  // Without a space the header could also be read as a comment, which only matters for some titles.
  const bool needs_space = has_any(title, ":=(,") || suggests_variant("D" + title) || title.size() < 2;
  std::string text = title.empty() ? "" : join({needs_space ? "#D " : "#D", title, "\n"});
  if (suggests_variant(title)) text += "#C Classic Sudoku\n";
  if (puzzle.shape().side() == 16) text += "[Puzzle]\n";  // or the rows could be sixteen 4×4 puzzles
  return text + draw_rows(puzzle.givens, "", "", "");
}

// One object on one line, so that a collection is JSON Lines.
std::string as_json(const Puzzle& puzzle) {
  const std::span values(puzzle.givens.values);
  const int side = puzzle.shape().side();
  JsonWriter json;
  json.begin_object();
  if (!puzzle.title.empty()) json.member("title", puzzle.title);
  if (suggests_variant(puzzle.title)) json.member("variant", "classic");
  json.key("puzzle").begin_array();
  for (int row = 0; row < side; ++row) json.value(values.subspan(row * side, side));
  json.end_array();
  if (!puzzle.candidates.empty()) {
    json.key("candidates").begin_array();
    for (const ValueSet set : puzzle.candidates) {
      json.begin_array();
      for_each_value(set, [&](Value value) { json.value(value); });
      json.end_array();
    }
    json.end_array();
  }
  return json.end_object().finish() + '\n';
}

constexpr std::array<Format, 9> kFormats{{
    {"line", "txt", false, "", [](const Puzzle& puzzle) { return to_line(puzzle.givens) + '\n'; }},
    {"grid", "txt", false, "\n",
     [](const Puzzle& puzzle) { return draw_rows(puzzle.givens, " ", " | ", "-+-"); }},
    {"sdk", "sdk", false, "\n", as_sdk},
    {"ss", "ss", false, "\n", [](const Puzzle& puzzle) { return draw_rows(puzzle.givens, "", "|", "-"); }},
    {"csv", "csv", false, "\n", as_csv},
    {"json", "json", true, "", as_json},
    {"link", "txt", true, "", [](const Puzzle& puzzle) { return join({"#", write_link({puzzle}), "\n"}); },
     true},
    {"fpuzzles", "json", true, "", write_fpuzzles, true},
    {"fpuzzles-link", "txt", true, "", write_fpuzzles_link, true},
}};

}  // namespace

bool suggests_variant(std::string_view title) {
  Review review;
  review.words(printable(title, 200));
  return review.has_doubts();
}

std::span<const Format> export_formats() { return kFormats; }

std::optional<Error> check_writable(const Format& format, const Puzzle& puzzle) {
  if (!puzzle.rules.classic() && !format.keeps_rules) {
    return Error{
        join({"The format ", format.name, " cannot hold this variant (", list_rules(puzzle.rules.variant()),
              "). The formats link, fpuzzles and fpuzzles-link can."})};
  }
  if (puzzle.candidates.empty()) return std::nullopt;
  // To f-puzzles, a cell with no marks may take any value.
  const auto bare = std::ranges::find(puzzle.candidates, 0U);
  if (!format.name.starts_with("fpuzzles") || bare == puzzle.candidates.end()) return std::nullopt;
  return Error{join({"The format fpuzzles cannot say that ",
                     puzzle.shape().cell_name(bare - puzzle.candidates.begin()),
                     " has no pencil mark left. The format json can."})};
}

Result<const Format*> find_format(std::string_view name) {
  for (const Format& format : kFormats) {
    if (format.name == name) return &format;
  }
  return Error{join({"There is no format ", quote(name),
                     ". The formats are: ", listed(kFormats, &Format::name), ", svg."})};
}

}  // namespace sudoku::formats
