#include "core/grid/highlight.hpp"

#include <algorithm>

#include "core/base/text.hpp"

namespace sudoku::inline grid {
namespace {

// The number in the text, less one. It is -1 unless the number is from 1 to the side.
int index_in(std::string_view text, int side) {
  const int number = parse_count(text).value_or(0);
  return number <= side ? number - 1 : -1;
}

ValueSet value_named(std::string_view text, int side) {
  const int index = text.size() == 1 && is_letter(text[0]) ? text[0] - 'a' + 9 : index_in(text, side);
  return index >= 0 && index < side ? set_of(index + 1) : 0;
}

int unit_named(std::string_view text, int side) {
  const std::string_view word = trim_end(text, "0123456789");
  const int index = index_in(text.substr(word.size()), side);
  int first = 0;
  for (const char* names : {"r row", "c col column", "b box"}) {
    if (index >= 0 && is_one_of(word, names)) return first + index;
    first += side;
  }
  return -1;
}

bool add_once(std::vector<int>& list, int item) {
  if (item >= 0 && std::ranges::count(list, item) == 0) list.push_back(item);
  return item >= 0;
}

// Returns whether the item names something in the grid.
bool add_item(Highlight& highlight, std::string_view item, const Shape& shape) {
  const int side = shape.side();
  if (has(item, '=')) {
    const int cell = cell_named(take_until(item, "="), side);
    const ValueSet value = value_named(item, side);
    if (cell < 0 || value == 0) return false;
    highlight.candidates.resize(shape.cells());
    highlight.candidates[cell] |= value;
    return true;
  }
  const ValueSet value = value_named(item, side);
  highlight.values |= value;
  return value != 0 || add_once(highlight.cells, cell_named(item, side)) ||
         add_once(highlight.units, unit_named(item, side));
}

}  // namespace

int cell_named(std::string_view text, int side) {
  if (!skip_prefix(text, "r")) return -1;
  const int row = index_in(take_until(text, "c"), side);
  const int column = index_in(text, side);
  return row < 0 || column < 0 ? -1 : row * side + column;
}

bool Highlight::covers(const Shape& shape, int cell) const {
  return std::ranges::count(cells, cell) > 0 || std::ranges::any_of(shape.units_of(cell), [&](int unit) {
           return std::ranges::count(units, unit) > 0;
         });
}

Result<Highlight> read_highlight(std::string_view text, const Shape& shape) {
  Highlight highlight;
  const Words words = split_words(text, ", ;+\t\r\n");
  for (std::size_t at = 0; at < words.size(); ++at) {
    std::string item(words[at]);
    // Our own sentences write "row 5", so that is taken too.
    const bool apart = at + 1 < words.size() && is_one_of(lower_case(item), "row col column box");
    if (apart) item += words[++at];
    if (add_item(highlight, lower_case(item), shape)) continue;
    return Error{join({"The highlight must list cells (r2c3), units (row2, column3, box1), values (4) or ",
                       "candidates (r2c3=4), with numbers from 1 to ", shape.side(), ", not ",
                       quote(apart ? join({words[at - 1], " ", words[at]}) : item), "."})};
  }
  return highlight;
}

std::string highlight_in_words(const Highlight& highlight, const Shape& shape) {
  std::string text;
  const auto add = [&](const std::string& part) { text.append(text.empty() ? "" : ", ").append(part); };
  for (const int cell : highlight.cells) add(shape.cell_name(cell));
  for (const int unit : highlight.units) add(shape.unit_name(unit));
  if (highlight.values != 0) add(join({"every ", list_values(highlight.values)}));
  for (int cell = 0; cell < std::ssize(highlight.candidates); ++cell) {
    const ValueSet values = highlight.candidates[cell];
    if (values != 0) add(join({list_values(values), " in ", shape.cell_name(cell)}));
  }
  return text;
}

}  // namespace sudoku::inline grid
