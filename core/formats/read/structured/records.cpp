#include "core/formats/read/structured/records.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/rules/variants.hpp"
#include "core/formats/read/structured/tree_grid.hpp"
#include "core/formats/read/variants/readers.hpp"
#include "core/formats/read/words.hpp"
#include "core/variants/clues.hpp"

namespace sudoku::formats {
namespace {

Entry read_ipuz(const Node& record, const ReadOptions& options, Review& review) {
  const Node& kinds = record["kind"];
  for (const Node& kind : kinds.is_scalar() ? std::vector{kinds} : kinds.items) {
    const std::string lower = lower_case(kind.text);
    const std::string_view name = std::string_view(lower).substr(0, lower.find('#'));
    if (name.ends_with("/sudoku") || name.ends_with("/wordoku")) continue;
    if (!has(name, "ipuz.org/")) {
      review.field("kind", name.substr(name.rfind('/') + 1));
    } else if (has(name, "/sudoku/")) {
      review.rule(name.substr(name.rfind('/') + 1));
    } else {
      return entry_of_error({"This ipuz file is not a Sudoku: its kind is ", quote(name), "."});
    }
  }
  // Zones stand in for the boxes, or add to them.
  const bool zones_are_boxes = record["zones"].is_set();
  if (record["boxes"].is_set() && zones_are_boxes && regions_of_value(record["zones"]) != Regions::kBoxes)
    review.rule("extra regions");
  review.fields(record, join({"kind puzzle charset displaycharset cageborder showoperators block annotation "
                              "checksum volatile styles",
                              zones_are_boxes ? " boxes" : ""}));
  const Words charset = split_characters(record["charset"].text);
  const std::string_view empty = record["empty"].text;
  return read_tree_grid(record["puzzle"], {.alphabet = charset.empty() ? options.alphabet : "1-G"}, review,
                        [&](const Node& cell) {
                          static constexpr std::string_view kValues = "123456789ABCDEFGHIJKLMNOP";
                          // A cell may name one of the file's styles.
                          review.fields(record["styles"][lower_case(cell["style"].text)]);
                          const std::string_view text = plain_cell_text(cell);
                          const std::size_t place = std::ranges::find(charset, text) - charset.begin();
                          return text == empty                                      ? ""
                                 : place < std::min(charset.size(), kValues.size()) ? kValues.substr(place, 1)
                                                                                    : text;
                        });
}

// Besides real cages, f-puzzles and SudokuPad keep fields in their list of cages, as "title: ...". They may
// also list a row, a column or a box as a cage, which adds no rule.
void review_cages(const Node& cages, std::string_view rule, Entry& entry, Review& review) {
  for (const Node& cage : cages.items) {
    std::string_view value = cage["value v"].text;
    if (has(value, ':') && is_letter(value[0])) {
      const std::string_view key = take_until(value, ":");
      if (entry.puzzle && lower_case(key) == "title") entry.puzzle->title = printable(trim(value), 200);
      review.field(key, trim(value));
      continue;
    }
    std::vector<int> cells;
    const int side = entry.puzzle ? entry.puzzle->shape().side() : 0;
    for (const Node& cell : cage["cells ce"].items) {
      const auto number = [&](int at) {
        return std::min(parse_count(cell.items[at].text).value_or(side), side);
      };
      cells.push_back(cell.items.size() == 2 ? number(0) * side + number(1) : -1);
    }
    const bool is_unit = entry.puzzle && unit_of_cells(entry.puzzle->shape(), cells) >= 0 &&
                         (value.empty() || parse_count(value) == side * (side + 1) / 2);
    if (!cells.empty() && !is_unit) review.rule(variant_in_name(value).empty() ? rule : value);
  }
}

Entry read_fpuzzles(const Node& record, Review& review) {
  review.fields(record, "grid cage disabledlogic truecandidatesoptions");
  Entry entry = read_tree_grid(record["grid"], {.alphabet = "1-G"}, review);
  review_cages(record["cage"], "killer", entry, review);
  return entry;
}

Entry read_sudokupad(const Node& record, Review& review) {
  Entry entry = read_tree_grid(record["cells ce"], {.alphabet = "1-G"}, review);
  review_cages(record["cages ca"], "killer", entry, review);
  if (record["arrows a"].is_set()) review.rule("arrow");
  review.field("title", record["t"]);
  review.fields(record, "cells ce cages ca arrows a lines l overlays o underlays u regions re cs t");
  if (record["lines l"].is_set()) review.rule("drawn lines");
  if (record["overlays o"].is_set() || record["underlays u"].is_set()) review.rule("drawn clues");
  // SudokuPad draws only the regions that it is given.
  review.regions(regions_of_value(record["regions re"]).value_or(Regions::kNone));
  return entry;
}

Entry read_coach(const Node& record, const ReadOptions& options, Review& review) {
  review.fields(record, "givendigits regions userdigits usercellcandidates");
  if (const Node& regions = record["regions"]; regions.is_array())
    review.regions(regions_of_value(regions).value_or(Regions::kNone));
  if (has_any(record["userdigits"].text + record["usercellcandidates"].text, "123456789"))
    review.note(kProgressNote);
  const Node& givens = record["givendigits"];
  if (givens.is_array()) return read_tree_grid(givens, options, review);
  // A puzzle without givens has no such field.
  const int side = std::min(parse_count(record["gridsize"].text).value_or(9), 100);
  return read_characters(givens.is_present() ? givens.text : std::string(side * side, '.'), options);
}

bool shows_more_than_classic(const Puzzle& puzzle) {
  if (puzzle.rules.classic()) return false;
  Variant variant = puzzle.rules.variant();
  variant.author.clear();
  return !variants::rules_of(std::move(variant)).classic();
}

bool is_coach_record(const Node& object) {
  const auto is_own_field = [](const Node& member) {
    return member.key.starts_with("user") ||
           is_listed(member.key, "gridsize givenconstraints regions puzzlename");
  };
  return object["givendigits"].is_set() ||
         (object["gridsize"].is_set() &&
          (object["givenconstraints"].is_present() || std::ranges::all_of(object.items, is_own_field)));
}

// Rows of objects. SudokuPad's shorthand leaves a hole for an empty one.
bool is_grid_of_objects(const Node& grid, bool allows_holes) {
  const auto fits = [&](const Node& cell) { return cell.is_object() || (allows_holes && cell.text.empty()); };
  return !grid.items.empty() && grid.items[0].is_array() &&
         std::ranges::all_of(grid.items,
                             [&](const Node& row) { return std::ranges::all_of(row.items, fits); });
}

// Many programs keep a grid of objects under "cells", so another of SudokuPad's fields must be there too. It
// matters because SudokuPad alone takes a missing list of regions to mean that there are no boxes.
bool is_sudokupad_record(const Node& object) {
  const auto has_bare_cell = [](const Node& row) {
    return std::ranges::any_of(row.items, [](const Node& cell) { return cell.items.empty(); });
  };
  const Node& cells = object["cells ce"];
  return is_grid_of_objects(cells, true) &&
         (object["cellsize cs ce regions re cages lines overlays underlays arrows"].is_present() ||
          (object["id metadata"].is_present() && std::ranges::any_of(cells.items, has_bare_cell)));
}

}  // namespace

bool is_fpuzzles_record(const Node& object) {
  return object["size"].is_set() && is_grid_of_objects(object["grid"], false);
}

std::optional<Entry> read_known_record(const Node& object, const ReadOptions& options, bool was_packed) {
  const Node& kinds = object["kind"];
  Review review(true);
  Entry entry;
  Entry (*read_variant)(const Node&) = nullptr;
  bool has_own_side = false;
  const auto only_variants_have = [](const Node& grid) {
    return Shape::of_side(grid.items.size()) == nullptr &&
           Shape::of_variant_side(grid.items.size()) != nullptr;
  };
  if (has(lower_case(object["version"].text + (kinds.items.empty() ? kinds : kinds.items[0]).text),
          "ipuz.org")) {
    review = Review();
    entry = in_format(read_ipuz(object, options, review), "ipuz");
    read_variant = has(entry.error, "not a Sudoku") ? nullptr : read_ipuz_variant;
    has_own_side = only_variants_have(object["puzzle"]);
  } else if (is_coach_record(object) || (was_packed && object["gridsize"].is_set())) {
    entry = in_format(read_coach(object, options, review), "sudoku.coach");
  } else if (is_fpuzzles_record(object)) {
    if (states_fpuzzles_rules(object)) return in_format(read_fpuzzles_variant(object), "f-puzzles");
    read_variant = read_fpuzzles_variant;
    entry = in_format(read_fpuzzles(object, review), "f-puzzles");
  } else if (is_sudokupad_record(object) || (was_packed && is_grid_of_objects(object["cells ce"], true))) {
    entry = in_format(read_sudokupad(object, review), "SudokuPad");
    read_variant = read_sudokupad_variant;
    has_own_side = only_variants_have(object["cells ce"]);
  } else {
    return std::nullopt;
  }
  for (const Node* holder : {&object["metadata meta"], &object}) {
    const Node& title = (*holder)["title t puzzlename"];
    if (entry.puzzle && !title.text.empty() && (title.is_quoted || title.is_set()))
      entry.puzzle->title = printable(title.text, 200);
  }
  review.apply(entry);
  if (read_variant == nullptr || !(is_refusal(entry) || has_own_side)) return entry;
  // The object is no classic puzzle, so it is read again as a variant. If that finds no rule, text or
  // drawing, it has missed what caused the refusal, and the refusal stands.
  Entry variant = in_format(read_variant(object), entry.format);
  if (!variant.puzzle) return variant;
  if (!shows_more_than_classic(*variant.puzzle)) return entry;
  const Variant& read = variant.puzzle->rules.variant();
  if (read.clues.empty() && read.regions == boxes_of(*read.shape))
    variant.refusal = refusal_of_told_rule(entry);
  return variant;
}

}  // namespace sudoku::formats
