#include "core/formats/read/fpuzzles/variant_reader.hpp"

#include <algorithm>

#include "core/formats/fpuzzles.hpp"
#include "core/formats/read/cell_list.hpp"
#include "core/formats/read/cells.hpp"
#include "core/formats/read/fpuzzles/clue_reader.hpp"
#include "core/formats/read/rules/field_names.hpp"
#include "core/formats/read/rules/regions.hpp"
#include "core/variants/catalogue.hpp"

namespace sudoku::formats {
namespace {

constexpr std::size_t kMostDrawings = 2000;
constexpr std::string_view kStyleKeys =
    "value outlineC baseC fontC width height size angle isNewConstraint fromConstraint";
constexpr std::string_view kOtherKeys =
    "size grid title author ruleset disabledlogic truecandidatesoptions highlightconflicts";

bool is_rule_key(std::string_view key) {
  return key == "negative" ||
         std::ranges::any_of(variants::rule_kinds(), [&](const RuleKind* kind) { return kind->key == key; });
}

// Valid UTF-8 that keeps its line breaks.
std::string printable_lines(std::string_view text) {
  std::string lines;
  for (const std::string_view line : split_fields(text.substr(0, 20'000), "\n"))
    lines += printable(line, 20'000) + '\n';
  return std::string(trim(lines));
}

class VariantReader {
 public:
  VariantReader(const Node& record, const Shape& shape)
      : record_(record),
        puzzle_{Grid(shape)},
        variant_{&shape, boxes_of(shape)},
        marks_(shape.cells(), shape.all_values()) {}

  Entry read() {
    std::optional<Error> error = read_grid();
    if (record_.is_drained) error = {"This puzzle has a list that is too long to read."};
    if (!error) error = check_regions();
    if (!error) error = read_clues(record_, variant_);
    if (!error) error = read_other_fields();
    if (error) return {.error = std::move(error->message)};

    if (std::ranges::count(marks_, variant_.shape->all_values()) < std::ssize(marks_)) {
      puzzle_.candidates = std::move(marks_);
      add_note(notes_, kMarksNote);
    }
    puzzle_.title = printable(text_of("title"), 200);
    variant_.author = printable(text_of("author"), 200);
    variant_.prose = printable_lines(text_of("ruleset"));
    puzzle_.rules = Rules(std::move(variant_));
    return {.puzzle = std::move(puzzle_), .notes = std::move(notes_)};
  }

 private:
  // Nothing for null or false.
  std::string_view text_of(std::string_view key) const {
    const Node& field = record_[key];
    return field.is_quoted || field.is_set() ? std::string_view(field.text) : "";
  }

  std::optional<Error> read_grid() {
    int cell = 0;
    for (const Node& row : record_["grid"].items) {
      if (std::ssize(row.items) != variant_.side())
        return Error{
            wrong_row_length(cell / variant_.side(), row.items.size(), variant_.side(), row.line).error};
      for (const Node& fields : row.items) {
        if (auto error = read_cell(cell++, fields)) return error;
      }
    }
    return std::nullopt;
  }

  std::optional<Error> read_cell(int cell, const Node& fields) {
    std::optional<Error> error;
    const auto number = [&](const Node& node, std::string_view what, int least) {
      const int found = parse_listed_number(node.text).value_or(-1);
      const int most = least + variant_.side() - 1;
      if (found >= least && found <= most) return found;
      error = {join({"The cell ", variant_.shape->cell_name(cell), " has the ", what, " ", quote(node.text),
                     ", but it must be from ", least, " to ", most, "."})};
      return least;
    };
    const bool is_given = fields["given"].is_set();
    if (is_given && fields["value"].is_set()) puzzle_.givens[cell] = number(fields["value"], "value", 1);
    if ((!is_given && fields["value"].is_set()) || fields["centerpencilmarks"].is_set() ||
        fields["cornerpencilmarks"].is_set())
      add_note(notes_, kProgressNote);
    if (const Node& region = fields["region"]; region.is_present())
      variant_.regions[cell] = lower_case(region.text) == "null" ? kNoRegion : number(region, "region", 0);
    if (const Node& marks = fields["givenpencilmarks"]; !marks.items.empty()) {
      marks_[cell] = 0;
      for (const Node& mark : marks.items) marks_[cell] |= set_of(number(mark, "pencil mark", 1));
    }
    if (const Node& colour = fields[kShadeKey]; colour.is_scalar() && colour.is_set()) {
      const std::string name = join({"R", cell / variant_.side() + 1, "C", cell % variant_.side() + 1});
      variant_.drawings.push_back(
          {std::string(kShadeKey), {{name}}, {{"baseC", printable(colour.text, 40)}}});
    }
    return error;
  }

  std::optional<Error> check_regions() const {
    const std::vector<int>& regions = variant_.regions;
    for (int cell = 0; cell < variant_.shape->cells(); ++cell) {
      const int size = std::ranges::count(regions, regions[cell]);
      if (regions[cell] == kNoRegion || size == variant_.side()) continue;
      return Error{join({"The region that holds ", variant_.shape->cell_name(cell), " has ",
                         counted(size, "cell"), ", but a region needs ", variant_.side(), "."})};
    }
    return std::nullopt;
  }

  std::optional<Error> read_other_fields() {
    for (const std::string_view key : split_words(kDrawingKeys, " ")) {
      if (record_[key].is_drained || variant_.drawings.size() + record_[key].items.size() > kMostDrawings)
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
        add_note(notes_, kSolutionNote);
      } else if (field == Field::kHarmless) {
        continue;
      } else if (member.is_scalar() && lower_case(member.text) != "true") {
        add_note(notes_, join({"The field ", quote(key), " is not known, and was left out."}));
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
    variant_.drawings.push_back(std::move(drawing));
  }

  const Node& record_;
  Puzzle puzzle_;
  Variant variant_;
  std::vector<ValueSet> marks_;
  std::vector<std::string> notes_;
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

std::optional<Entry> read_fpuzzles_variant(const Node& record) {
  const int side = record["grid"].items.size();
  const Shape* classic = Shape::of_side(side);
  const bool has_rules = std::ranges::any_of(
      record.items, [](const Node& member) { return member.is_set() && is_rule_key(member.key); });
  if (classic != nullptr && !has_rules && !has_own_regions(record["grid"], *classic)) return std::nullopt;
  const Shape* shape = Shape::of_variant_side(side);
  if (shape == nullptr) {
    return entry_of_error({"This grid has ", counted(side, "row"), ", but a variant's side must be from ",
                           kLeastVariantSide, " to ", kMaxVariantSide, "."});
  }
  if (parse_listed_number(record["size"].text) != side)
    return entry_of_error(
        {"The puzzle states the size ", quote(record["size"].text), ", but its grid has ", side, " rows."});
  return VariantReader(record, *shape).read();
}

}  // namespace sudoku::formats
