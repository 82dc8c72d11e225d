#include <algorithm>

#include "core/formats/fpuzzles.hpp"
#include "core/formats/read/cell_list.hpp"
#include "core/formats/read/cells.hpp"
#include "core/formats/read/rules/field_names.hpp"
#include "core/formats/read/rules/regions.hpp"
#include "core/formats/read/variants/draft.hpp"
#include "core/formats/read/variants/fpuzzles_clues.hpp"
#include "core/formats/read/variants/readers.hpp"
#include "core/variants/catalogue.hpp"

namespace sudoku::formats {
namespace {

using variants::kMostDrawings;
using variants::printable_lines;

constexpr std::string_view kStyleKeys =
    "value outlineC baseC fontC width height size angle isNewConstraint fromConstraint";
constexpr std::string_view kOtherKeys =
    "size grid title author ruleset disabledlogic truecandidatesoptions highlightconflicts";

bool is_rule_key(std::string_view key) {
  return key == "negative" ||
         std::ranges::any_of(variants::rule_kinds(), [&](const RuleKind* kind) { return kind->key == key; });
}

class FpuzzlesReader : Draft {
 public:
  FpuzzlesReader(const Node& record, const Shape& shape)
      : Draft(shape), record_(record), marks_(shape.cells(), shape.all_values()) {}

  Entry read() {
    error = read_grid();
    if (record_.is_drained) error = {"This puzzle has a list that is too long to read."};
    if (!error) error = variants::check_regions(variant);
    if (!error) error = read_clues(record_, variant);
    if (!error) error = read_other_fields();
    if (std::ranges::count(marks_, variant.shape->all_values()) < std::ssize(marks_)) {
      puzzle.candidates = std::move(marks_);
      add_note(notes, kMarksNote);
    }
    puzzle.title = printable(text_of("title"), 200);
    variant.author = printable(text_of("author"), 200);
    variant.prose = printable_lines(text_of("ruleset"));
    return finish();
  }

 private:
  // A field's text, which is empty if the field is null or false.
  std::string_view text_of(std::string_view key) const {
    const Node& field = record_[key];
    return field.is_quoted || field.is_set() ? std::string_view(field.text) : "";
  }

  std::optional<Error> read_grid() {
    int cell = 0;
    for (const Node& row : record_["grid"].items) {
      if (!check_row_length(cell / variant.side(), row.items.size())) return error;
      for (const Node& fields : row.items) {
        if (auto fault = read_cell(cell++, fields)) return fault;
      }
    }
    return std::nullopt;
  }

  std::optional<Error> read_cell(int cell, const Node& fields) {
    std::optional<Error> fault;
    const auto number = [&](const Node& node, std::string_view what, int least) {
      const int found = parse_listed_number(node.text).value_or(-1);
      const int most = least + variant.side() - 1;
      if (found >= least && found <= most) return found;
      fault = {join({"The cell ", variant.shape->cell_name(cell), " has the ", what, " ", quote(node.text),
                     ", but it must be from ", least, " to ", most, "."})};
      return least;
    };
    const bool is_given = fields["given"].is_set();
    if (is_given && fields["value"].is_set()) puzzle.givens[cell] = number(fields["value"], "value", 1);
    if ((!is_given && fields["value"].is_set()) || fields["centerpencilmarks"].is_set() ||
        fields["cornerpencilmarks"].is_set())
      add_note(notes, kProgressNote);
    if (const Node& region = fields["region"]; region.is_present())
      variant.regions[cell] = lower_case(region.text) == "null" ? kNoRegion : number(region, "region", 0);
    if (const Node& marks = fields["givenpencilmarks"]; !marks.items.empty()) {
      marks_[cell] = 0;
      for (const Node& mark : marks.items) marks_[cell] |= set_of(number(mark, "pencil mark", 1));
    }
    if (const Node& colour = fields[kShadeKey]; colour.is_scalar() && colour.is_set())
      shade(cell, printable(colour.text, 40));
    return fault;
  }

  std::optional<Error> read_other_fields() {
    for (const std::string_view key : split_words(kDrawingKeys, " ")) {
      if (record_[key].is_drained || variant.drawings.size() + record_[key].items.size() > kMostDrawings)
        return Error{join({"This puzzle has more than the limit of ", grouped(kMostDrawings), " drawings."})};
      for (const Node& item : record_[key].items) read_drawing(key, item);
    }
    for (const Node& member : record_.items) {
      const std::string_view key = member.key;
      if (is_rule_key(key) && &member != &record_[key])
        return Error{join({"The rule ", quote(key), " is there twice."})};
      if (!member.is_set() || is_rule_key(key) || is_one_of(key, kDrawingKeys) || is_one_of(key, kOtherKeys))
        continue;
      const Field field = classify_field(key);
      if (field == Field::kSolution) {
        add_note(notes, kSolutionNote);
      } else if (field == Field::kHarmless) {
        continue;
      } else if (member.is_scalar() && lower_case(member.text) != "true") {
        add_note(notes, join({"The field ", quote(key), " is not known, and was left out."}));
      } else {
        return Error{
            join({"The rule ", quote(key), " is not known, and an answer without it could be wrong."})};
      }
    }
    return std::nullopt;
  }

  void read_drawing(std::string_view key, const Node& item) {
    Drawing drawing{std::string(key)};
    for (const Node& path : key == "line" ? std::span(item["lines"].items) : std::span(&item["cells"], 1)) {
      std::vector<std::string>& names = drawing.paths.emplace_back();
      for (const Node& name : path.items) names.push_back(printable(name.text, 20));
    }
    for (const std::string_view name : split_words(kStyleKeys, " ")) {
      const Node& style = item[lower_case(name)];
      if (style.is_quoted || style.is_set() || style.text == "0")
        drawing.style.emplace_back(name, printable_lines(style.text));
    }
    variant.drawings.push_back(std::move(drawing));
  }

  const Node& record_;
  std::vector<ValueSet> marks_;
};

// Regions that are only the boxes, in any numbering, make no variant.
bool has_own_regions(const Node& grid, const Shape& shape) {
  std::vector<int> labels;
  for (const Node& row : grid.items) {
    if (std::ssize(row.items) != shape.side()) return false;
    for (const Node& cell : row.items) {
      const Node& region = cell["region"];
      labels.push_back(region.is_present() ? parse_listed_number(region.text).value_or(kNoRegion)
                                           : shape.box_of(labels.size()));
    }
  }
  return regions_of_labels(shape, labels) != Regions::kBoxes;
}

}  // namespace

bool states_fpuzzles_rules(const Node& record) {
  const Shape* classic = Shape::of_side(record["grid"].items.size());
  const auto is_rule = [](const Node& member) { return member.is_set() && is_rule_key(member.key); };
  return classic == nullptr || std::ranges::any_of(record.items, is_rule) ||
         has_own_regions(record["grid"], *classic);
}

Entry read_fpuzzles_variant(const Node& record) {
  const int side = record["grid"].items.size();
  const Shape* shape = Shape::of_variant_side(side);
  if (shape == nullptr) return wrong_variant_side(side);
  if (parse_listed_number(record["size"].text) != side)
    return entry_of_error(
        {"The puzzle states the size ", quote(record["size"].text), ", but its grid has ", side, " rows."});
  return FpuzzlesReader(record, *shape).read();
}

}  // namespace sudoku::formats
