#include "core/formats/read/structured/tree_reader.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/plain/text_reader.hpp"
#include "core/formats/read/structured/records.hpp"
#include "core/formats/read/structured/tree_grid.hpp"

namespace sudoku::formats {
namespace {

// Whether the node is small enough to be one cell, and not a row or a puzzle.
bool is_short(const Node& node) {
  if (node.is_scalar()) return node.text.size() < 9;
  const Node& value = node["given value val v digit"];
  return !node.is_array() &&
         (node.items.empty() || (value.is_present() && value.is_scalar() && value.text.size() < 9));
}

bool is_list_of_puzzles(const Node& member) { return has(member.key, "puzzles") && !member.is_scalar(); }

bool is_list_of_cells(const Node& node) {
  return node.is_array() && 2 * std::ranges::count_if(node.items, is_short) > std::ssize(node.items);
}

// Joins a list of strings such as "53..7....", each one row, into lines of text. Empty for any other list. A
// list of 4×4 puzzles is joined too, and the reader of plain text tells the two apart.
std::string text_of_rows(const Node& array) {
  std::size_t count = array.items.size();
  if (count > 4 && array.items.back().is_scalar() && !array.items.back().is_set())
    --count;  // C ends a list with NULL
  if (!array.is_array() || count > kMaxSide) return {};
  std::string text;
  for (std::size_t at = 0; at < count; ++at) {
    const Node& item = array.items[at];
    const Node& row = item.items.size() == 1 ? item.items[0] : item;
    const bool spaces_are_blanks = row.text.size() == count;
    if (!row.is_scalar() || row.text.size() < 4 || row.text.size() > 4 * kMaxSide ||
        (row.text.size() >= 36 && !has_any(row.text, " ,")) ||
        (looks_like_cell(row.text) && !spaces_are_blanks))
      return {};
    text.append(spaces_are_blanks ? replace_all(row.text, " ", ".") : row.text).append("\n");
  }
  return text;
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
      fits ? kMarksNote : "The candidates were dropped: they are not an array of values for each cell.");
}

// The member whose name says most surely that it is the puzzle, of those that are large enough.
const Node* likeliest_puzzle(const Node& object, std::size_t least_rank) {
  const Node* best = nullptr;
  std::size_t best_rank = std::string_view::npos;
  for (const Node& member : object.items) {
    if (member.items.empty() && member.text.size() < (member.key == "puzzle" ? 5 : 16)) continue;
    if (const std::size_t rank = puzzle_rank(member.key); rank >= least_rank && rank < best_rank) {
      best = &member;
      best_rank = rank;
    }
  }
  return best;
}

// Each visit says whether it found anything. What holds no puzzle is a field of the object around it.
class TreeReader {
 public:
  explicit TreeReader(const ReadOptions& options) : options_(options) {}

  bool visit(const Node& node, bool must_be_puzzle) {
    const std::size_t first = found.size();
    Review review;
    if (node.is_scalar()) {
      if (must_be_puzzle || node.text.size() >= 16) visit_text(node.text, node.line, must_be_puzzle);
    } else if (auto listed = node.is_drained ? std::nullopt : read_listed_cells(node, side_, review)) {
      review.apply(*listed);
      add(std::move(*listed), must_be_puzzle || node.items[0].is_object());
    } else {
      node.is_array() ? visit_array(node, must_be_puzzle) : visit_object(node, must_be_puzzle);
    }
    if (is_listed(node.key, "columns cols")) std::for_each(found.begin() + first, found.end(), transpose);
    return found.size() > first;
  }

  void review_from(std::size_t first, const Review& review) {
    for (std::size_t at = first; at < found.size(); ++at) {
      if (review.is_by_column) transpose(found[at]);
      review.apply(found[at]);
    }
  }

  std::vector<Entry> found;

 private:
  void add(Entry entry, bool must_be_puzzle) {
    if (entry.puzzle || !entry.choices.empty() || must_be_puzzle || is_refusal(entry))
      found.push_back(std::move(entry));
  }

  void visit_text(std::string_view text, std::int64_t line, bool must_be_puzzle) {
    for (Entry& entry : read_embedded_text(text, options_)) {
      // Words that only name a variant are a field's value, and no puzzle.
      if (!must_be_puzzle && entry.format == "text") continue;
      entry.format = {};
      entry.line = line;
      add(std::move(entry), must_be_puzzle);
    }
  }

  void visit_array(const Node& array, bool must_be_puzzle);
  void visit_object(const Node& object, bool must_be_puzzle);
  std::vector<const Node*> visit_members(const Node& object);

  const ReadOptions& options_;
  int side_ = 0;  // as the nearest object states it
};

void TreeReader::visit_array(const Node& array, bool must_be_puzzle) {
  const std::vector<Node>& items = array.items;
  if (items.empty()) return;
  if (array.is_drained && is_list_of_cells(array))
    return add({.error = "This array has more cells than the largest grid.", .line = array.line},
               must_be_puzzle);
  if (const std::string rows = array.is_drained ? "" : text_of_rows(array); !rows.empty())
    return visit_text(rows, array.line, must_be_puzzle);
  const std::size_t width = items[0].items.size();
  const bool are_small_puzzles =
      width == 16 && (options_.size == 4 || items.size() < 15 || items.size() > 17);
  const bool is_too_wide = width > kMaxSide + 1 && width != items.size();
  const bool is_nested = is_list_of_cells(items[0]) && !is_too_wide && width != 81 && !are_small_puzzles &&
                         text_of_rows(items[0]).empty() && (items.size() > 1 || width < 16);
  if (array.is_drained || !(is_nested || is_list_of_cells(array))) {
    // If the first string is a puzzle, any later string that is not one is reported as an error.
    const bool lists_puzzles = items[0].text.size() >= 81 && has_only(items[0].text, "0123456789.");
    for (const Node& item : items) visit(item, must_be_puzzle || lists_puzzles);
    return;
  }
  Review review;
  Entry entry = read_tree_grid(array, options_, review);
  review.apply(entry);
  add(std::move(entry), must_be_puzzle);
}

// Finds the object's puzzles, and gives its other members.
std::vector<const Node*> TreeReader::visit_members(const Node& object) {
  std::vector<const Node*> others;
  others.reserve(object.items.size());
  for (const Node& member : object.items) others.push_back(&member);
  for (const Node* member = likeliest_puzzle(object, 0); member != nullptr;
       member = likeliest_puzzle(object, puzzle_rank(member->key) + 1)) {
    if (!visit(*member, !member->is_object())) continue;
    std::erase(others, member);
    return others;
  }
  // A saved game or a source's address is read only if the object has nothing better.
  const std::size_t first = found.size();
  for (const bool is_last_resort : {false, true}) {
    std::erase_if(others, [&](const Node* member) {
      const Field field = classify_field(member->key);
      const bool lists_givens = field == Field::kRules && likeliest_puzzle(*member, 0) != nullptr &&
                                !(*member)["cells"].is_present();
      if (field == Field::kSolution || puzzle_rank(member->key) != std::string_view::npos ||
          (is_about_rules(field) && !lists_givens))
        return false;
      return is_last_resort == (field == Field::kHarmless || field == Field::kProgress) &&
             visit(*member, is_list_of_puzzles(*member));
    });
    if (found.size() > first) break;
  }
  return others;
}

void TreeReader::visit_object(const Node& object, bool must_be_puzzle) {
  if (auto entry = read_known_record(object, options_)) {
    entry->line = std::max(entry->line, object.line);
    return add(std::move(*entry), true);
  }
  const std::size_t first = found.size();
  const int outer_side = std::exchange(side_, parse_count(object["size gridsize"].text).value_or(side_));
  const std::vector<const Node*> others = visit_members(object);
  side_ = outer_side;
  if (found.size() == first && !must_be_puzzle) return;

  Entry* only = found.size() == first + 1 && found[first].puzzle ? &found[first] : nullptr;
  Review review;
  if (classify_field(object.key) == Field::kRules) review.rules(object);
  for (const Node* member : others) {
    if (only != nullptr && member->key == "candidates" && member->is_array()) {
      add_marks(*only, *member);
    } else {
      review.field(member->key, *member);
    }
  }
  if (const Node& title = object["title name id"];
      only != nullptr && !title.text.empty() && (title.is_quoted || title.is_set() || title.text == "0"))
    only->puzzle->title = printable(title.text, 200);
  if (found.size() == first && (!object.is_drained || review.refuses()))
    found.push_back(
        {.error = "This object holds no puzzle. Put one under the key \"puzzle\", as a string or as rows.",
         .line = object.line});
  review_from(first, review);
}

}  // namespace

std::vector<Entry> find_puzzles(const Node& root, bool must_be_puzzle, const ReadOptions& options) {
  TreeReader reader(options);
  reader.visit(root, must_be_puzzle);
  return std::move(reader.found);
}

std::vector<Entry> drain_puzzles(std::vector<Node>& open_values, const ReadOptions& options) {
  // A puzzle's long list of clues is no collection, and its grid must not be read apart from it.
  if (std::ranges::any_of(open_values, is_fpuzzles_record)) return {};
  TreeReader reader(options);
  Review review;
  for (Node& value : open_values) {
    const Field role = classify_field(value.key);
    // A long list of solutions, rules or moves holds no puzzles. One item stays, to show that it is not
    // empty.
    if (role == Field::kSolution || is_about_rules(role) || (role == Field::kProgress && value.is_array())) {
      open_values.back().items.resize(1);
      break;
    }
    const bool must_be_puzzle = value.is_array() && !is_list_of_cells(value) &&
                                (&value == open_values.data() || has(value.key, "puzzle"));
    const bool is_innermost = &value == &open_values.back();
    // An object's fields stay, since they speak of the puzzles to come as well.
    std::erase_if(value.items, [&](const Node& item) {
      const Field field = item.key.empty() ? Field::kUnknown : classify_field(item.key);
      if (field == Field::kSolution) return true;
      const bool is_field =
          !item.key.empty() && (is_about_rules(field) || (item.is_scalar() && !is_innermost));
      if (!is_field && (reader.visit(item, must_be_puzzle || is_list_of_puzzles(item)) || item.key.empty()))
        return true;
      review.field(item.key, item);
      return is_innermost;
    });
    value.is_drained = true;
  }
  reader.review_from(0, review);
  return std::move(reader.found);
}

}  // namespace sudoku::formats
