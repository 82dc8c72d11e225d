#include "core/formats/read/structured/records.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/collector.hpp"
#include "core/formats/read/variants.hpp"

namespace sudoku::formats {
namespace {

// A rule that we have no name for goes by the file's own.
Entry refuse_rule(std::string_view key) {
  const std::string_view variant = variant_in_name(key);
  return refuse_variant(variant.empty() ? key : variant);
}

// Cages with no cells only carry a title or the rules.
bool has_real_cages(const Node& cages) {
  return std::ranges::any_of(cages.items, [](const Node& cage) { return cage["cells ce"].is_set(); });
}

bool any_cell(const Node& grid, const std::function<bool(const Node&)>& test) {
  return std::ranges::any_of(grid.items,
                             [&](const Node& row) { return std::ranges::any_of(row.items, test); });
}

Entry read_ipuz(const Node& record, const ReadOptions& options) {
  const Node& kinds = record["kind"];
  for (const Node& kind : kinds.is_scalar() ? std::vector{kinds} : kinds.items) {
    std::string_view name = kind.text;
    name = take_until(name, "#");
    if (!has(name, "ipuz.org/") || name.ends_with("/sudoku") || name.ends_with("/wordoku")) continue;
    if (!has(name, "/sudoku/"))
      return entry_of_error({"This ipuz file is not a Sudoku: its kind is ", quote(name), "."});
    return refuse_rule(name.substr(name.rfind('/') + 1));
  }
  if (const std::string_view variant = variant_of_record(record); !variant.empty())
    return refuse_variant(variant);
  if (record["zones"].is_set()) return refuse_variant("jigsaw or extra regions");
  const Words charset = split_characters(record["charset"].text);
  const std::string_view empty = record["empty"].text;
  Entry entry = read_tree_grid(
      record["puzzle"], {.alphabet = charset.empty() ? options.alphabet : "1-G"}, [&](const Node& cell) {
        static constexpr std::string_view kValues = "123456789ABCDEFGHIJKLMNOP";
        const std::string_view text = plain_cell_text(cell);
        const std::size_t place = std::ranges::find(charset, text) - charset.begin();
        return text == empty                                      ? ""
               : place < std::min(charset.size(), kValues.size()) ? kValues.substr(place, 1)
                                                                  : text;
      });
  if (record["solution"].is_set()) absorb(entry, Companion::kSolution);
  if (record["saved"].is_set()) entry.notes.emplace_back(kProgressNote);
  return entry;
}

Entry read_fpuzzles(const Node& record) {
  for (const Node& member : record.items) {
    const bool is_classic = is_one_of(member.key,
                                      "size grid title author ruleset solution highlightconflicts "
                                      "disabledlogic truecandidatesoptions metadata id successmessage");
    if (!is_classic && (member.key == "cage" ? has_real_cages(member) : member.is_set()))
      return refuse_rule(member.key);
  }
  const Node& grid = record["grid"];
  const bool marks_givens = any_cell(grid, [](const Node& cell) { return cell["given"].is_set(); });
  Entry entry = read_tree_grid(grid, {.alphabet = "1-G"}, [&](const Node& cell) {
    return !marks_givens || cell["given"].is_set() ? std::string_view(cell["value"].text) : "";
  });
  if (!entry.puzzle) return entry;
  const Shape& shape = entry.puzzle->shape();
  std::vector<int> regions;
  for (const Node& row : grid.items) {
    for (const Node& cell : row.items)
      regions.push_back(parse_count(cell["region"].text).value_or(shape.box_of(regions.size())));
  }
  if (std::ssize(regions) != shape.cells() || !maps_the_boxes(shape, regions))
    return refuse_variant("jigsaw");
  const auto has_progress = [&](const Node& cell) {
    return cell["centerpencilmarks cornerpencilmarks givenpencilmarks"].is_set() ||
           (marks_givens && !cell["given"].is_set() && cell["value"].is_set());
  };
  if (any_cell(grid, has_progress)) entry.notes.emplace_back(kProgressNote);
  return entry;
}

Entry read_sudokupad(const Node& record) {
  if (has_real_cages(record["cages ca"])) return refuse_variant("killer");
  if (record["arrows a"].is_set()) return refuse_variant("arrow");
  if (record["lines l"].is_set()) return refuse_variant("diagonal, thermometer or other lines");
  if (record["overlays o"].is_set() || record["underlays u"].is_set()) return refuse_variant("drawn clues");
  if (record["foglight"].is_set()) return refuse_variant("fog of war");
  for (const Node* holder : {&record, &record["metadata"]}) {
    for (const Node& member : holder->items) {
      if (member.is_scalar() && member.is_set() && !variant_in_name(member.key).empty())
        return refuse_rule(member.key);
    }
  }
  const Node& cells = record["cells ce"];
  Entry entry = read_tree_grid(cells, {.alphabet = "1-G"}, [](const Node& cell) {
    return is_one_of(cell["given"].text, "false f") ? "" : std::string_view(cell["value v"].text);
  });
  const Node& regions = record["regions re"];
  if (entry.puzzle && regions.is_set() && !lists_the_boxes(regions, entry.puzzle->shape()))
    return refuse_variant("jigsaw");
  if (any_cell(cells, [](const Node& cell) { return cell["pencilmarks centremarks"].is_set(); }))
    entry.notes.emplace_back(kProgressNote);
  return entry;
}

Entry read_coach(const Node& record, const ReadOptions& options) {
  if (const Node& rules = record["givenconstraints"]; !rules.items.empty())
    return refuse_rule(rules.items[0]["type"].text);
  if (const std::string_view variant = variant_of_record(record); !variant.empty())
    return refuse_variant(variant);
  const Node& givens = record["givendigits"];
  Entry entry = givens.is_array() ? read_tree_grid(givens, options) : read_characters(givens.text, options);
  const Node& regions = record["regions"];
  if (entry.puzzle && regions.is_set() && !lists_the_boxes(regions, entry.puzzle->shape()))
    return refuse_variant("jigsaw");
  if (has_any(record["userdigits"].text + record["usercellcandidates"].text, "123456789"))
    entry.notes.emplace_back(kProgressNote);
  return entry;
}

// Rows of objects. SudokuPad's shorthand leaves a hole for an empty one.
bool is_grid_of_objects(const Node& grid, bool allows_holes) {
  const auto is_other = [&](const Node& cell) {
    return cell.kind != Node::Kind::kObject && (!allows_holes || !cell.text.empty());
  };
  return !grid.items.empty() && grid.items[0].is_array() && !any_cell(grid, is_other);
}

}  // namespace

std::string_view plain_cell_text(const Node& cell) {
  if (cell.is_array() && !cell.items.empty()) return "[...]";
  return cell.is_scalar() ? cell.text : cell["given value v digit"].text;
}

Entry read_tree_grid(const Node& array, const ReadOptions& options, const CellText& text_of) {
  const std::vector<Node>& rows = array.items;
  Words cells;
  std::size_t width = 1;
  if (rows.empty() || !rows[0].is_array()) {
    for (const Node& cell : array.items) cells.push_back(text_of(cell));
  } else {
    // Of the first, the middle and the last row, two are likely to be right.
    width = rows[rows[0].items.size() == rows.back().items.size() ? 0 : rows.size() / 2].items.size();
    for (const Node& row : rows) {
      if (row.items.size() != width)
        return wrong_row_length(&row - rows.data(), row.items.size(), width, row.line);
      for (const Node& cell : row.items) cells.push_back(text_of(cell));
    }
    if (rows.size() != width || Shape::of_cells(cells.size()) == nullptr) {
      return {.error = join({"This grid has ", rows.size(), " rows of ", width,
                             " cells. It must be square, of size 4, 6, 8, 9, 12, 16 or 25."}),
              .line = array.line};
    }
  }
  int faulty_cell = -1;
  Entry entry = read_cells(cells, options, &faulty_cell);
  entry.line = faulty_cell < 0 ? array.line : rows[faulty_cell / width].line;
  return entry;
}

bool lists_the_boxes(const Node& regions, const Shape& shape) {
  const int side = shape.side();
  std::vector<int> numbers;  // every scalar, in order
  const std::function<void(const Node&)> gather = [&](const Node& node) {
    if (node.is_scalar()) numbers.push_back(parse_count(node.text).value_or(-1));
    for (const Node& item : node.items) gather(item);
  };
  gather(regions);
  const int count = numbers.size();
  if (count == shape.cells() && maps_the_boxes(shape, numbers)) return true;
  if (count != shape.cells() && count != 2 * shape.cells()) return false;
  std::vector<int> labels(shape.cells(), -1);
  for (int place = 0; place < shape.cells(); ++place) {
    const std::int64_t cell = count == shape.cells()
                                  ? numbers[place]
                                  : std::int64_t{side} * numbers[2 * place] + numbers[2 * place + 1];
    if (cell < 0 || cell >= shape.cells() || labels[cell] >= 0) return false;
    labels[cell] = place / side;
  }
  return maps_the_boxes(shape, labels);
}

std::string_view variant_of_record(const Node& object) {
  for (const Node& member : object.items) {
    const bool names_kind = is_one_of(member.key, "variant variants type kind rules constraints mode");
    if (!member.is_set() || member.key == "cageborder") continue;  // ipuz's style for cages, if any
    std::string_view variant = variant_in_name(names_kind ? member.text : member.key);
    for (std::size_t item = 0; names_kind && variant.empty() && item < member.items.size(); ++item) {
      const Node& rule = member.items[item];
      if (rule.is_set()) variant = variant_in_name(join({rule.key, " ", rule.text, rule["type name"].text}));
    }
    if (names_kind && lower_case(member.text) == "x") return "diagonal";
    if (!variant.empty()) return variant;
  }
  return {};
}

std::optional<Entry> read_known_record(const Node& object, const ReadOptions& options) {
  const Node& kinds = object["kind"];
  Entry entry;
  if (has(object["version"].text, "ipuz.org") ||
      has((kinds.items.empty() ? kinds : kinds.items[0]).text, "ipuz.org")) {
    entry = in_format(read_ipuz(object, options), "ipuz");
  } else if (object["givendigits"].is_set() && object["rules"].items.empty()) {
    entry = in_format(read_coach(object, options), "sudoku.coach");
  } else if (object["size"].is_set() && is_grid_of_objects(object["grid"], false)) {
    entry = in_format(read_fpuzzles(object), "f-puzzles");
  } else if (is_grid_of_objects(object["cells ce"], true)) {
    entry = in_format(read_sudokupad(object), "SudokuPad");
  } else {
    return std::nullopt;
  }
  const Node& about = object["metadata meta"];
  const std::string& title = (object["title t"].is_set() ? object : about)["title t puzzlename"].text;
  if (entry.puzzle) entry.puzzle->title = printable(title, 200);
  const Node& rules = object["ruleset"].is_set() ? object["ruleset"] : about["rules"];
  if (entry.puzzle && rules.is_set()) {
    entry.notes.push_back(join(
        {"Only the classic rules apply here. The puzzle's own say: \"", printable(rules.text, 200), "\""}));
  }
  return entry;
}

}  // namespace sudoku::formats
