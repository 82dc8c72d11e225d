// SudokuPad's own format. It states regions, cages and a few rules of the whole grid. All else is drawn, and
// explained only in its text. Most keys also have a short form, so both are looked up, as in "cells ce".
#include <cmath>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/rules/review.hpp"
#include "core/formats/read/variants/draft.hpp"
#include "core/formats/read/variants/readers.hpp"

namespace sudoku::formats {
namespace {

constexpr double kPadCellPixels = 64;

class SudokuPadReader : Draft {
 public:
  SudokuPadReader(const Node& record, const Shape& shape) : Draft(shape), record_(record) {}

  Entry read() {
    if (record_.is_drained) fail({"This puzzle has a list that is too long to read."});
    read_givens();
    std::vector<Cells> regions;
    for (const Node& region : record_["regions re"].items)
      regions.push_back(cells_of(region, join({"Region ", regions.size() + 1})));
    set_regions(regions);
    for (const Node& cage : record_["cages ca"].items) read_cage(cage);
    for (const Node& item : record_["underlays u"].items) read_shape(item);
    for (const Node& item : record_["lines l"].items) read_line(item, false);
    for (const Node& item : record_["arrows a"].items) read_line(item, true);
    for (const Node& item : record_["overlays o"].items) read_shape(item);
    for (const Node& member : record_.items) {
      if (!is_one_of(member.key, "cells ce regions re cages ca underlays u lines l arrows a overlays o cs"))
        read_field(member.key, member);
    }
    if (puzzle.title.empty()) puzzle.title = printable(record_["t"].text, 200);
    Entry entry = finish();
    if (entry.puzzle) review_.apply(entry);
    return entry;
  }

 private:
  void read_givens() {
    int cell = 0;
    for (const Node& row : record_["cells ce"].items) {
      if (!check_row_length(cell / variant.side(), row.items.size())) return;
      for (const Node& fields : row.items) set_given(cell++, fields["value v"].text);
    }
  }

  Cells cells_of(const Node& list, const std::string& owner) {
    Cells cells;
    for (const Node& pair : list.items) {
      const auto number = [&](std::size_t at) {
        return pair.items.size() == 2 ? parse_count(pair.items[at].text).value_or(-1) : -1;
      };
      cells.push_back(cell_at(number(0), number(1), owner));
    }
    return cells;
  }

  void read_field(std::string_view name, const Node& value) {
    const std::string key = lower_case(name);
    const RuleKind* kind = switch_named(key);
    if (kind != nullptr) {
      if (value.is_set()) add({kind});
    } else if (is_one_of(key, "metadata meta")) {
      for (const Node& member : value.items) read_field(member.key, member);
    } else if (key == "global" && value.is_array()) {
      for (const Node& item : value.items) read_field(item.text, {.line = item.line, .text = "true"});
    } else if (key == "rules") {
      std::string text = variant.prose + '\n' + value.text;
      for (const Node& line : value.items) text += line.text + '\n';
      variant.prose = variants::printable_lines(text);
    } else if (key == "title" || key == "author") {
      (key == "title" ? puzzle.title : variant.author) = printable(value.text, 200);
    } else if (key != "t") {
      review_.field(name, value);
    }
  }

  static const RuleKind* switch_named(std::string_view key) {
    for (const RuleKind* kind : variants::rule_kinds()) {
      if (kind->form == RuleKind::Form::kSwitch && kind->key == key) return kind;
    }
    return nullptr;
  }

  // Besides real cages, the list may keep fields, as "title: ...", and units.
  void read_cage(const Node& cage) {
    std::string_view value = trim(cage["value v"].text);
    if (has(value, ':') && is_letter(value[0]) && cage["cells ce"].items.size() < 2) {
      const std::string_view key = take_until(value, ":");
      return read_field(key, {.line = cage.line, .text = std::string(trim(value))});
    }
    const Cells cells = cells_of(cage["cells ce"], join({"Cage ", ++cages_}));
    if (cells.empty() && !value.empty())
      add_note(notes, join({"The cage ", quote(value), " has no cells, and was left out."}));
    if (cells.empty() || error) return;
    if (lower_case(value).starts_with("fog")) return review_.rule(value);
    const Node& unique = cage["unique"];
    const std::string style = lower_case(cage["style"].text);
    const auto sum = parse_count(cage["sum"].is_set() ? cage["sum"].text : value);
    const bool is_plain = !cage["hidden"].is_set() && (style.empty() || style == "killer");
    if (sum && (unique.is_set() || (!unique.is_present() && is_plain))) {
      if (!unique.is_set()) add_note(notes, "Each cage with a number was read as a killer cage.");
      return add({&variants::kKillerCage, cells, sum});
    }
    if (unique.is_set()) add_group(cells, is_plain && value.empty());
    if (is_plain && !(unique.is_set() && value.empty())) draw_cage(cells, value);
  }

  void add_group(Cells cells, bool is_cage) {
    std::ranges::sort(cells);
    const std::vector<Cells> units = variant.units();
    if (std::ranges::count(units, cells) > 0) return;
    if (cells == variants::cells_along(variant, 0, {1, 1})) return add({&variants::kFallingDiagonal});
    if (cells == variants::cells_along(variant, variant.side() - 1, {1, -1}))
      return add({&variants::kRisingDiagonal});
    add({is_cage ? &variants::kKillerCage : &variants::kExtraRegion, cells});
  }

  void draw_cage(const Cells& cells, std::string_view value) {
    Drawing drawing{"cage", {{}}};
    for (const Cell cell : cells) drawing.paths[0].push_back(place_name(cell));
    if (!value.empty()) drawing.style.emplace_back("value", printable(value, 40));
    variant.drawings.push_back(std::move(drawing));
  }

  static double number_of(const Node& node, double otherwise) {
    const double number = parse_number(node.text).value_or(otherwise);
    return std::abs(number) < 1000 ? number : otherwise;
  }

  // SudokuPad measures a point's row and column from the grid's corner, so the first cell's centre is at 0.5.
  // In our drawings it is at 1.
  static std::pair<double, double> point_of(const Node& pair) {
    if (pair.items.size() != 2) return {};
    return {number_of(pair.items[0], 0) + 0.5, number_of(pair.items[1], 0) + 0.5};
  }

  static void add_colour(Drawing& drawing, const char* name, const Node& colour) {
    if (!colour.text.empty()) drawing.style.emplace_back(name, printable(colour.text, 40));
  }

  static void add_number(Drawing& drawing, const char* name, double number) {
    drawing.style.emplace_back(name, format_number(std::round(number * 100) / 100));
  }

  void read_line(const Node& item, bool has_head) {
    std::vector<std::pair<double, double>> points;
    for (const Node& pair : item["waypoints wp"].items) points.push_back(point_of(pair));
    Drawing drawing{"line", {{}}};
    for (const auto& [row, column] : points) drawing.paths[0].push_back(place_name(row, column));
    // An arrow's head is a second path, of two short strokes that meet at the tip.
    if (has_head && points.size() > 1 && points.back() != points.end()[-2]) {
      const auto [row, column] = points.back();
      const double down = row - points.end()[-2].first;
      const double across = column - points.end()[-2].second;
      const double scale = 0.15 / std::sqrt(down * down + across * across);
      drawing.paths.push_back({place_name(row - scale * (down + across), column - scale * (across - down)),
                               place_name(row, column),
                               place_name(row - scale * (down - across), column - scale * (across + down))});
    }
    add_colour(drawing, "outlineC", item["color c"]);
    add_number(drawing, "width", 2 * number_of(item["thickness th"], 2) / kPadCellPixels);
    variant.drawings.push_back(std::move(drawing));
  }

  void read_shape(const Node& item) {
    const auto [row, column] = point_of(item["center ct"]);
    Drawing shape{item["rounded r"].is_set() ? "circle" : "rectangle", {{place_name(row, column)}}};
    add_colour(shape, "outlineC", item["bordercolor c1"]);
    add_colour(shape, "baseC", item["backgroundcolor c2"]);
    const bool is_seen = !shape.style.empty();
    add_number(shape, "width", number_of(item["width w"], 0.5));
    add_number(shape, "height", number_of(item["height h"], 0.5));
    if (item["angle"].is_set()) add_number(shape, "angle", number_of(item["angle"], 0));
    if (is_seen) variant.drawings.push_back(shape);

    if (item["text te"].text.empty()) return;
    Drawing text{"text", shape.paths, {{"value", printable(item["text te"].text, 40)}}};
    add_colour(text, "fontC", item["color c textcolor"]);
    add_number(text, "size", number_of(item["fontsize fs"], 24) / kPadCellPixels / 0.8);
    variant.drawings.push_back(std::move(text));
  }

  const Node& record_;
  Review review_{true};
  int cages_ = 0;
};

}  // namespace

Entry read_sudokupad_variant(const Node& record) {
  const std::size_t side = record["cells ce"].items.size();
  const Shape* shape = Shape::of_variant_side(side);
  return shape == nullptr ? wrong_variant_side(side) : SudokuPadReader(record, *shape).read();
}

}  // namespace sudoku::formats
