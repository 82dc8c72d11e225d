// ipuz states a variant by its kinds, its zones, its cages, and signs in the styles of its cells.
#include "core/formats/read/cells.hpp"
#include "core/formats/read/rules/review.hpp"
#include "core/formats/read/structured/tree_grid.hpp"
#include "core/formats/read/variants/draft.hpp"
#include "core/formats/read/variants/readers.hpp"

namespace sudoku::formats {
namespace {

class IpuzReader : Draft {
 public:
  IpuzReader(const Node& record, const Shape& shape) : Draft(shape), record_(record) {}

  Entry read() {
    if (record_.is_drained) fail({"This puzzle has a list that is too long to read."});
    find_origin();
    read_kinds();
    read_givens();
    read_zones();
    read_cages();
    puzzle.title = printable(record_["title"].text, 200);
    variant.author = printable(record_["author"].text, 200);
    variant.prose = variants::printable_lines(record_["intro"].text + '\n' + record_["notes"].text);
    review_.fields(record_,
                   "kind puzzle charset displaycharset cageborder showoperators block annotation checksum "
                   "volatile styles boxes zones cages intro notes");
    Entry entry = finish();
    if (entry.puzzle) review_.apply(entry);
    return entry;
  }

 private:
  bool is_of_kind(std::string_view name) const { return std::ranges::count(kinds_, name) > 0; }

  void read_kinds() {
    const Node& listed = record_["kind"];
    for (const Node& kind : listed.is_scalar() ? std::span(&listed, 1) : std::span(listed.items)) {
      const std::string name = lower_case(kind.text.substr(0, kind.text.find('#')));
      kinds_.push_back(name.substr(name.rfind('/') + 1));
      if (!is_one_of(kinds_.back(),
                     "sudoku wordoku latinsquare diagonalsudoku hypersudoku jigsawsudoku killersudoku"))
        has(name, "ipuz.org/") ? review_.rule(kinds_.back()) : review_.field("kind", kinds_.back());
    }
    if (is_of_kind("diagonalsudoku")) add_diagonals();
    if (is_of_kind("killersudoku") && !record_["cages"].is_set())
      fail({"This killer Sudoku has no \"cages\"."});
  }

  // Programs differ on whether rows and columns count from 0 or from 1. Some zone or cage nearly always
  // touches an edge, so a 0 or the side shows which. If neither appears, a note says what was assumed.
  void find_origin() {
    bool has_last = false;
    const auto look = [&](const Node& number) {
      if (number.text == "0") origin_ = 0;
      has_last |= parse_count(number.text) == variant.side();
    };
    for (const Node* groups : {&record_["zones"], &record_["cages"]}) {
      for (const Node& group : groups->items) {
        std::ranges::for_each(group["rect"].items, look);
        for (const Node& pair : group["cells"].items) std::ranges::for_each(pair.items, look);
      }
    }
    if (origin_ == 1 && !has_last && (record_["zones"].is_set() || record_["cages"].is_set()))
      add_note(notes, "The cells of zones and cages were read as a column and a row, counted from 1.");
  }

  Cells cells_of(const Node& group, const std::string& owner) {
    const auto number = [&](const Node& list, std::size_t at) {
      return (at < list.items.size() ? parse_count(list.items[at].text).value_or(-1) : -1) - origin_;
    };
    Cells cells;
    for (const Node& pair : group["cells"].items)
      cells.push_back(cell_at(number(pair, 1), number(pair, 0), owner));
    if (const Node& rect = group["rect"]; rect.is_set()) {
      for (int row = number(rect, 1); row <= number(rect, 3) && !error; ++row) {
        for (int column = number(rect, 0); column <= number(rect, 2) && !error; ++column)
          cells.push_back(cell_at(row, column, owner));
      }
    }
    return cells;
  }

  void read_givens() {
    const Words charset = split_characters(record_["charset"].text);
    int cell = 0;
    for (const Node& row : record_["puzzle"].items) {
      if (!check_row_length(cell / variant.side(), row.items.size())) return;
      for (const Node& fields : row.items) {
        const std::string_view text = plain_cell_text(fields);
        const std::size_t place = std::ranges::find(charset, text) - charset.begin();
        if (text != record_["empty"].text)
          set_given(cell, place < charset.size() ? join({place + 1}) : std::string(text));
        const Node& style = fields["style"];
        read_style(cell++, style.is_object() ? style : record_["styles"][lower_case(style.text)]);
      }
    }
  }

  void read_style(int cell, const Node& style) {
    for (const Node& member : style.items) {
      if (!member.is_set() || is_one_of(member.key, "named colortext")) continue;
      if (member.key == "greaterthan" || member.key == "lessthan") {
        for (const char side : member.text) add_sign(cell, to_upper(side), member.key == "greaterthan");
      } else if (member.key == "highlight" || member.key == "color") {
        shade(cell, member.key == "color" ? printable(member.text, 40) : "#d0d0d0");
      } else if (member.key == "shapebg" && member.text == "circle") {
        variant.drawings.push_back(
            {"circle", {{place_name(cell)}}, {{"outlineC", "#000000"}, {"width", "0.8"}, {"height", "0.8"}}});
      } else {
        review_.rule(member.key);
      }
    }
  }

  void add_sign(int cell, char side, bool is_greater) {
    constexpr std::array<Direction, 4> kWays{{{-1, 0}, {0, 1}, {1, 0}, {0, -1}}};
    const std::size_t way = std::string_view("TRBL").find(side);
    const auto other = way < kWays.size() ? variant.step(cell, kWays[way]) : std::nullopt;
    if (!other)
      return fail({"The greater-than sign at ", variant.shape->cell_name(cell), " points at no cell."});
    const Cell own = cell;
    add({&variants::kGreaterThan, is_greater ? Cells{own, *other} : Cells{*other, own}});
  }

  // Zones that fill the grid stand in for the boxes, unless the file asks for both.
  void read_zones() {
    std::vector<Cells> zones;
    std::size_t covered = 0;
    for (const Node& zone : record_["zones"].items) {
      zones.push_back(cells_of(zone, join({"Zone ", zones.size() + 1})));
      if (!error) covered += zones.back().size();
    }
    const Node& boxes = record_["boxes"];
    const bool fill_grid = static_cast<int>(covered) >= variant.shape->cells() - variant.side() / 2;
    if (is_of_kind("jigsawsudoku") && std::ssize(zones) < variant.side())
      return fail({"This jigsaw has ", counted(zones.size(), "zone"), ", but needs ", variant.side(), "."});
    if (is_of_kind("jigsawsudoku") || (!boxes.is_set() && fill_grid && std::ssize(zones) >= variant.side())) {
      set_regions({zones.begin(), zones.begin() + variant.side()});
      zones.erase(zones.begin(), zones.begin() + variant.side());
    } else if (is_of_kind("latinsquare") || (boxes.is_present() && !boxes.is_set())) {
      set_regions({});
    }
    if (is_of_kind("hypersudoku") && zones.empty()) add_windows();
    for (Cells& zone : zones) add_zone(std::move(zone));
  }

  void add_zone(Cells zone) {
    std::ranges::sort(zone);
    const bool is_diagonal = zone == variants::cells_along(variant, 0, {1, 1}) ||
                             zone == variants::cells_along(variant, variant.side() - 1, {1, -1});
    const std::vector<Cells> units = variant.units();
    if (std::ranges::count(units, zone) == 0 && !(is_diagonal && is_of_kind("diagonalsudoku")))
      add({&variants::kExtraRegion, std::move(zone)});
  }

  void read_cages() {
    int number = 0;
    for (const Node& cage : record_["cages"].items) {
      const std::string owner = join({"Cage ", ++number});
      const std::string& sign = cage["operator"].text;
      const auto sum = parse_count(cage["value"].text);
      if (!sign.empty() && sign != "+") review_.rule("KenKen");
      if (!sum && cage["value"].is_set())
        fail({owner, " has the value ", quote(cage["value"].text), ", which is not a whole number."});
      if (!review_.refuses()) add({&variants::kKillerCage, cells_of(cage, owner), sum});
    }
  }

  const Node& record_;
  std::vector<std::string> kinds_;
  int origin_ = 1;
  Review review_;
};

}  // namespace

Entry read_ipuz_variant(const Node& record) {
  const std::size_t side = record["puzzle"].items.size();
  const Shape* shape = Shape::of_variant_side(side);
  return shape == nullptr ? wrong_variant_side(side) : IpuzReader(record, *shape).read();
}

}  // namespace sudoku::formats
