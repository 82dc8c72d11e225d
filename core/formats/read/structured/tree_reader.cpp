#include "core/formats/read/structured/tree_reader.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/plain/text_reader.hpp"
#include "core/formats/read/structured/records.hpp"
#include "core/formats/read/variants.hpp"

namespace sudoku::formats {
namespace {

constexpr std::string_view kPuzzleKeys =
    "puzzle givens quiz quizzes mission clues grid board sudoku cells rows problem question start value";
constexpr std::string_view kSolutionKeys = "solution solutions answer solved";

bool is_short(const Node& node) {
  if (node.is_scalar()) return node.text.size() < 9;
  const Node& value = node["given value v digit"];
  return !node.is_array() &&
         (node.items.empty() || (value.line > 0 && value.is_scalar() && value.text.size() < 9));
}

bool is_list_of_puzzles(const Node& member) { return has(member.key, "puzzles") && !member.is_scalar(); }

bool is_list_of_cells(const Node& node) {
  return node.is_array() && 2 * std::ranges::count_if(node.items, is_short) > std::ssize(node.items);
}

// Strings such as "53..7....", each one row. A list of 4×4 puzzles looks the same, and reads the same.
bool is_list_of_row_texts(const Node& array) {
  const auto is_row_text = [](const Node& item) {
    return item.is_scalar() && item.text.size() >= 4 && item.text.size() < 36 && !looks_like_cell(item.text);
  };
  return array.items.size() <= kMaxSide && std::ranges::all_of(array.items, is_row_text);
}

// "candidates": an array of values a cell.
void add_marks(Entry& entry, const Node& lists) {
  const Shape& shape = entry.puzzle->shape();
  std::vector<ValueSet> marks;
  bool fits = std::ssize(lists.items) == shape.cells();
  for (const Node& list : lists.items) {
    marks.push_back(0);
    fits = fits && list.is_array();
    for (const Node& item : list.items) {
      const int value = parse_count(item.text).value_or(0);
      fits = fits && value >= 1 && value <= shape.side();
      if (fits) marks.back() |= set_of(value);
    }
  }
  if (fits) entry.puzzle->candidates = std::move(marks);
  entry.notes.emplace_back(
      fits ? "The pencil marks were kept as starting domains."
           : "The candidates were dropped: they are not an array of values for each cell.");
}

}  // namespace

void TreeReader::read(const Node& root) {
  const std::int64_t before = collector_.count();
  visit(root, {.must_be_puzzle = root.is_array()});
  if (root.is_array() || root.is_drained || collector_.count() > before) return;
  collector_.add(
      entry_of_error(
          {"This JSON holds no puzzle. Put one under the key \"puzzle\", as a string or as rows."}),
      root.line, format_);
}

void TreeReader::drain(std::vector<Node>& open_values) {
  Context context;
  for (Node& value : open_values) {
    if (is_one_of(value.key, kSolutionKeys)) {
      value.items.clear();
      return open_values.back().items.clear();
    }
    if (context.variant.empty() && !value.is_array()) context.variant = variant_of_record(value);
    context.must_be_puzzle = value.is_array() && !is_list_of_cells(value) &&
                             (&value == open_values.data() || has(value.key, "puzzle"));
    const bool is_innermost = &value == &open_values.back();
    const auto stays = [&](const Node& item) {
      return item.is_scalar() && !value.is_array() && !is_innermost;
    };
    for (const Node& item : value.items) {
      if (stays(item) || is_one_of(item.key, kSolutionKeys)) continue;
      visit(item, {context.must_be_puzzle || is_list_of_puzzles(item), nullptr, context.variant});
    }
    std::erase_if(value.items, [&](const Node& item) { return !stays(item); });
    value.is_drained = true;
  }
}

void TreeReader::visit(const Node& node, Context context) {
  if (node.is_scalar()) {
    if (context.must_be_puzzle || node.text.size() >= 16) visit_text(node.text, node.line, context);
  } else if (node.is_array()) {
    visit_array(node, context);
  } else {
    visit_object(node, context);
  }
}

void TreeReader::visit_text(std::string_view text, std::int64_t line, Context context) {
  for (Entry& entry : read_embedded_text(text, options_)) {
    entry.format = {};
    add(std::move(entry), line, context);
  }
}

void TreeReader::visit_array(const Node& array, Context context) {
  const std::vector<Node>& items = array.items;
  if (items.empty()) return;
  const std::size_t width = items[0].items.size();
  const bool are_small_puzzles =
      width == 16 && (options_.size == 4 || items.size() < 15 || items.size() > 17);
  const bool is_nested = is_list_of_cells(items[0]) && width <= kMaxSide + 1 && !are_small_puzzles &&
                         !is_list_of_row_texts(items[0]);
  if (!array.is_drained && is_list_of_row_texts(array)) {
    std::string text;
    for (const Node& item : items) text.append(item.text).append("\n");
    return visit_text(text, array.line, context);
  }
  if (!array.is_drained && (is_nested || is_list_of_cells(array))) {
    Entry entry = read_tree_grid(array, options_);
    const std::int64_t line = entry.line;
    return add(std::move(entry), line, context);
  }
  if (array.is_drained && is_list_of_cells(array))
    return add(entry_of_error({"This array has more cells than the largest grid."}), array.line, context);
  if (items.size() > 1) context.record = nullptr;
  for (const Node& item : items) visit(item, context);
}

void TreeReader::visit_object(const Node& object, Context context) {
  if (auto entry = read_known_record(object, options_)) {
    const std::int64_t line = std::max(entry->line, object.line);
    return add(std::move(*entry), line, {.must_be_puzzle = true, .variant = context.variant});
  }
  if (context.variant.empty()) context.variant = variant_of_record(object);
  for (const std::string_view key : split_words(kPuzzleKeys, " ")) {
    const Node& member = object[key];
    const bool is_plausible = !member.items.empty() || member.text.size() >= (key == "puzzle" ? 5 : 16);
    if (is_plausible) return visit(member, {true, &object, context.variant});
  }
  const std::int64_t before = collector_.count();
  for (const Node& member : object.items) {
    if (!is_one_of(member.key, kSolutionKeys))
      visit(member, {is_list_of_puzzles(member), &object, context.variant});
  }
  if (collector_.count() == before && !object.is_drained && context.must_be_puzzle) {
    add(entry_of_error({"This object holds no puzzle. Put one under the key \"puzzle\"."}), object.line,
        context);
  }
}

void TreeReader::add(Entry entry, std::int64_t line, Context context) {
  if (!entry.puzzle && entry.choices.empty() && !context.must_be_puzzle) return;
  if (!context.variant.empty()) entry = refuse_variant(context.variant);
  if (entry.puzzle && context.record != nullptr) {
    const Node& record = *context.record;
    const Node& regions = record["regions region boxes areas"];
    if (const Node& title = record["title name id"]; title.is_set())
      entry.puzzle->title = printable(title.text, 200);
    if (record["candidates"].is_array()) add_marks(entry, record["candidates"]);
    if (record[kSolutionKeys].is_set()) absorb(entry, Companion::kSolution);
    if (!regions.items.empty() && !lists_the_boxes(regions, entry.puzzle->shape()))
      absorb(entry, Companion::kJigsawMap);
  }
  collector_.add(std::move(entry), line, format_);
}

}  // namespace sudoku::formats
