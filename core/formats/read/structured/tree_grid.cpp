#include "core/formats/read/structured/tree_grid.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/read/cell_list.hpp"
#include "core/formats/read/cells.hpp"
#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

using Nodes = std::vector<const Node*>;

constexpr std::string_view kGivenFlags =
    "given isgiven is_given fixed isfixed is_fixed clue initial readonly locked";
constexpr std::string_view kPlayersMarks =
    "centerpencilmarks cornerpencilmarks pencilmarks centremarks candidates notes marks guess highlight "
    "highlightarray";

bool is_flagged_given(const Node& cell) { return cell[kGivenFlags].is_set(); }

// Whether the cell's value is a player's entry: the cell is editable, or the file flags its givens and this
// cell is not one of them.
bool is_players(const Node& cell, bool some_are_flagged) {
  if (!cell.is_object()) return false;
  return cell["editable"].is_set() || (!is_flagged_given(cell) && some_are_flagged);
}

bool has_colour(const Node& value) {
  return value.is_set() &&
         !is_listed(lower_case(value.text), "#ffffff #fff #ffffffff ffffff white transparent");
}

void review_cell(const Node& cell, Review& review) {
  for (const Node& member : cell.items) {
    const std::string key = plain_key(member.key);
    if (is_listed(key, kPlayersMarks)) {
      if (member.is_set()) review.note(kProgressNote);
    } else if (is_listed(key, "c carray color colour shaded shapebg") && !parse_count(member.text)) {
      if (has_colour(member)) review.suspect({"shaded cells", Certainty::kOutright});
    } else if (key == "style" && member.is_object()) {
      review_cell(member, review);
    } else if (!is_listed(key, kValueNames) && !is_listed(key, kRowNames) && !is_listed(key, kColumnNames) &&
               !is_listed(key, kGivenFlags) &&
               !is_listed(key, "editable region box block givenpencilmarks idx cell position pos")) {
      review.field(member.key, member);
    }
  }
}

// The fields that only make sense for the whole grid: each cell's region, and the marks that the setter gave.
void read_cell_fields(const Nodes& cells, Entry& entry, Review& review) {
  const Shape& shape = entry.puzzle->shape();
  std::vector<int> regions;
  std::vector<ValueSet> marks;
  for (const Node* cell : cells) {
    const Node& region = (*cell)["region box block"];
    regions.push_back(region.is_present() ? parse_count(region.text).value_or(-1)
                                          : shape.box_of(regions.size()));
    ValueSet given_marks = 0;
    for (const Node& mark : (*cell)["givenpencilmarks"].items) {
      const int value = parse_count(mark.text).value_or(0);
      if (value >= 1 && value <= shape.side()) given_marks |= set_of(value);
    }
    marks.push_back(given_marks == 0 ? shape.all_values() : given_marks);
  }
  review.regions(regions_of_labels(shape, regions));
  if (std::ranges::count(marks, shape.all_values()) == shape.cells()) return;
  entry.puzzle->candidates = std::move(marks);
  entry.notes.emplace_back(kMarksNote);
}

std::optional<int> count_in(const Node& node) { return parse_listed_number(node.text); }

// One item of a list of cells: [1, 2, 5], [[1, 2], 5], {"row": 1, "col": 2, "value": 5} or "r1c2": 5.
std::optional<ListedCell> listed_cell(const Node& item, int side) {
  std::optional<int> row = count_in(item[kRowNames]);
  std::optional<int> column = count_in(item[kColumnNames]);
  const Node* value = item.is_array() && !item.items.empty() ? &item.items.back() : &item;
  const Node& pair = item.is_array() && item.items.size() == 2 ? item.items[0] : item["cell position pos"];
  const std::vector<Node>& numbers = item.is_array() && item.items.size() == 3 ? item.items : pair.items;
  if (numbers.size() >= 2 && (&numbers == &item.items || numbers.size() == 2)) {
    row = count_in(pair.is_object() ? pair[kRowNames] : numbers[0]);
    column = count_in(pair.is_object() ? pair[kColumnNames] : numbers[1]);
  } else if (const auto named = parse_cell_name(item.is_scalar() ? item.key : pair.text)) {
    row = named->row;
    column = named->column;
  } else if (const auto index = count_in(item["index idx"]); index && !row) {
    row = *index / side + 1;
    column = *index % side + 1;
  }
  const std::string_view text = plain_cell_text(*value);
  if (item.is_object() && !item[kValueNames].is_present() && !item[kRowNames].is_present())
    return std::nullopt;
  const std::optional<int> number = parse_listed_number(text);
  const bool is_blank = looks_like_cell(text) && (text.size() != 1 || !is_letter(text[0]));
  if (!row || !column || (!number && !is_blank)) return std::nullopt;
  return ListedCell{*row, *column, number.value_or(0), item.line};
}

}  // namespace

std::string_view plain_cell_text(const Node& cell) {
  if (cell.is_scalar()) return cell.text;
  if (cell.is_array()) return cell.items.empty() ? "" : "[...]";
  const Node& given = cell["given"];
  // "given" may hold the value itself, or only a flag such as true or 1 beside "value".
  const bool is_flag =
      given.text.size() > 2 || (cell["value v"].is_present() && is_listed(given.text, "0 1 t f"));
  return (given.is_present() && !is_flag ? given : cell["value val v digit d number num n text"]).text;
}

Entry read_tree_grid(const Node& array, const ReadOptions& options, Review& review, const CellText& text_of) {
  const std::vector<Node>& rows = array.items;
  Nodes cells;
  if (rows.empty() || !rows[0].is_array()) {
    for (const Node& cell : array.items) cells.push_back(&cell);
  } else {
    // The width is that of the first and the last row if they agree, or else that of the middle one, so that
    // a single faulty row is the one that gets reported.
    const std::size_t width =
        rows[rows[0].items.size() == rows.back().items.size() ? 0 : rows.size() / 2].items.size();
    for (const Node& row : rows) {
      if (row.items.size() != width)
        return wrong_row_length(&row - rows.data(), row.items.size(), width, row.line);
      for (const Node& cell : row.items) cells.push_back(&cell);
    }
    if (rows.size() != width || Shape::of_cells(cells.size()) == nullptr) {
      return {.error = join({"This grid has ", rows.size(), " rows of ", width,
                             " cells. It must be square, of size 4, 6, 8, 9, 12, 16 or 25."}),
              .line = array.line};
    }
  }
  const bool has_objects = std::ranges::any_of(cells, &Node::is_object);
  const bool some_are_flagged =
      has_objects && std::ranges::any_of(cells, [](const Node* cell) {
        return is_flagged_given(*cell) && (*cell)[kGivenFlags].text != plain_cell_text(*cell);
      });
  Words texts;
  for (const Node* cell : cells) {
    const bool is_entry = is_players(*cell, some_are_flagged || (*cell)[kGivenFlags].is_present());
    const std::string_view text = text_of(*cell);
    texts.push_back(is_entry && text != "0" ? "" : text);
    if (is_entry && parse_count(plain_cell_text(*cell)) > 0) review.note(kProgressNote);
    if (cell->is_object()) review_cell(*cell, review);
  }
  int faulty_cell = -1;
  Entry entry = read_cells(texts, options, &faulty_cell);
  entry.line = faulty_cell < 0 ? array.line : cells[faulty_cell]->line;
  if (entry.puzzle && has_objects) read_cell_fields(cells, entry, review);
  return entry;
}

std::optional<Entry> read_listed_cells(const Node& list, int side, Review& review) {
  if (list.items.size() < 4) return std::nullopt;
  const Shape* shape =
      Shape::of_side(side) != nullptr ? Shape::of_side(side) : Shape::of_cells(list.items.size());
  std::vector<ListedCell> cells;
  for (const Node& item : list.items) {
    const auto cell =
        listed_cell(item, shape != nullptr && (side > 0 || shape->side() > 9) ? shape->side() : 9);
    if (!cell) return std::nullopt;
    cells.push_back(*cell);
  }
  if (!list.items[0].is_object() && !is_cell_list(cells)) return std::nullopt;
  const bool some_are_flagged = std::ranges::any_of(list.items, is_flagged_given);
  std::vector<int> regions;
  for (const Node& item : list.items) {
    if (item.is_object()) review_cell(item, review);
    if (item.is_array() && item.text != list.items[0].text)
      review.rule(item.text);  // less(1, 2, 3) among cell(1, 2, 3)
    if (item.is_array()) review.words(item.text);
    if (const auto region = count_in(item["region box block"])) regions.push_back(*region);
    int& value = cells[&item - list.items.data()].value;
    if (is_players(item, some_are_flagged) && std::exchange(value, 0) > 0) review.note(kProgressNote);
  }
  Entry entry = list.items[0].is_array() ? read_triples(cells, side) : read_cell_list(cells, side);
  if (list.items[0]["index idx"].is_present() && !list.items[0][kRowNames].is_present())
    review.note("Each index was read as counting from 0, row by row.");
  if (entry.puzzle && std::ssize(regions) == entry.puzzle->shape().cells()) {
    review.regions(regions_of_labels(entry.puzzle->shape(), regions));
  } else if (!regions.empty()) {
    review.note(kRegionsNote);
  }
  if (list.items[0]["x"].is_present()) review.note(kAxesNote);
  return entry;
}

}  // namespace sudoku::formats
