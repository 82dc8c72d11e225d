#include "core/formats/read/cell_list.hpp"

#include <algorithm>
#include <bitset>

#include "core/formats/read/words.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

// The smallest size that holds most of the cells, so that a slip is reported and not taken for a larger grid.
int side_of_list(const std::vector<ListedCell>& cells, int first) {
  for (const int side : kSides) {
    const std::size_t outside = std::ranges::count_if(cells, [&](const ListedCell& cell) {
      return std::max(cell.row, cell.column) - first >= side || cell.value > side;
    });
    if (outside == 0 || (side >= 9 && outside == 1 && cells.size() > 16)) return side;
  }
  return kMaxSide;
}

}  // namespace

std::optional<int> parse_listed_number(std::string_view text) {
  if (text.size() < 3 || !is_digit(text[0])) return parse_count(text);
  const double number = parse_number(text).value_or(-1);
  return number >= 0 && number < 1e6 && number == static_cast<int>(number) ? std::optional<int>(number)
                                                                           : std::nullopt;
}

std::optional<ListedCell> parse_cell_name(std::string_view name) {
  if (name.size() > 12) return std::nullopt;
  const Numbers numbers(name);
  if (numbers.values.size() == 2) return ListedCell{numbers.values[0], numbers.values[1]};
  if (numbers.values.size() != 1 || numbers.gaps[0].size() != 1 || !is_letter(name[0])) return std::nullopt;
  return ListedCell{to_upper(name[0]) - 'A' + 1, numbers.values[0]};
}

bool is_cell_list(const std::vector<ListedCell>& cells) {
  std::bitset<1024> seen;
  std::size_t blanks = 0;
  for (const ListedCell& cell : cells) {
    if (cell.row < 32 && cell.column < 32) seen[32 * cell.row + cell.column] = true;
    blanks += cell.value == 0 ? 1 : 0;
  }
  const bool lists_every_cell = Shape::of_cells(seen.count()) != nullptr;
  return cells.size() >= 4 && 10 * seen.count() >= 9 * cells.size() - 1 &&
         (lists_every_cell || 3 * blanks < cells.size());
}

Entry read_cell_list(const std::vector<ListedCell>& cells, int side) {
  int first = 1;
  int last = 0;
  int highest = 0;
  bool has_zero_value = false;
  for (const ListedCell& cell : cells) {
    first = std::min({first, cell.row, cell.column});
    last = std::max({last, cell.row, cell.column});
    highest = std::max(highest, cell.value);
    has_zero_value |= cell.value == 0;
  }
  if (Shape::of_side(side) == nullptr) side = side_of_list(cells, first);
  const Shape& shape = *Shape::of_side(side);
  Entry entry{.puzzle = Puzzle{Grid(shape)}, .line = cells[0].line};
  // A short list has no reason to name blanks, so a 0 in it means that the values count from 0.
  const int shift =
      has_zero_value && first == 0 && highest < side && 3 * std::ssize(cells) < 2 * shape.cells() ? 1 : 0;
  if (shift == 1) entry.notes.emplace_back("The values were read as counting from 0.");
  if (first == 1 && last < side) entry.notes.emplace_back("Rows and columns were read as counting from 1.");
  for (const ListedCell& cell : cells) {
    const bool is_inside = std::max(cell.row, cell.column) - first < side && cell.value <= side;
    Value* given =
        is_inside ? &entry.puzzle->givens[(cell.row - first) * side + cell.column - first] : nullptr;
    if (is_inside && (*given == kBlank || *given == cell.value + shift)) {
      *given = cell.value + shift;
      continue;
    }
    return {.error = join({"Row ", cell.row, ", column ", cell.column, " cannot hold ", cell.value, ": ",
                           is_inside ? join({"it already holds ", *given - shift})
                                     : join({"the grid is ", side, "×", side, ", counted from ", first}),
                           "."}),
            .line = cell.line};
  }
  return entry;
}

Entry read_triples(std::vector<ListedCell> cells, int side) {
  const auto is_sound = [](const Entry& entry) { return entry.puzzle && !find_clash(entry.puzzle->givens); };
  Entry entry = read_cell_list(cells, side);
  entry.notes.emplace_back("Each triple was read as row, column and value.");
  if (is_sound(entry)) return entry;
  for (ListedCell& cell : cells) cell = {cell.column, cell.value, cell.row, cell.line};
  Entry other = read_cell_list(cells, side);
  other.notes.emplace_back(
      "Each triple was read as value, row and column, since the usual order gives a clash.");
  return is_sound(other) ? other : entry;
}

}  // namespace sudoku::formats
