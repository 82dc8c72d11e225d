#include "core/formats/read/structured/tree_grid.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/companions.hpp"

namespace sudoku::formats {
namespace {

std::size_t commonest_length(const std::vector<Node>& rows) {
  const std::size_t middle = rows[rows.size() / 2].items.size();
  return rows[0].items.size() == rows.back().items.size() ? rows[0].items.size() : middle;
}

Entry on_line(Entry entry, std::int64_t line) {
  entry.line = line;
  return entry;
}

}  // namespace

std::string_view plain_cell_text(const Node& cell) {
  if (cell.is_array() && !cell.items.empty()) return "[...]";
  return cell.is_scalar() ? cell.text : cell["given value v digit"].text;
}

Entry read_tree_grid(const Node& array, const ReadOptions& options, const CellText& text_of) {
  const bool is_nested = !array.items.empty() && array.items[0].is_array();
  const std::size_t width = is_nested ? commonest_length(array.items) : 1;
  Words cells;
  for (const Node& row : array.items) {
    if (!is_nested) cells.push_back(text_of(row));
    if (!is_nested) continue;
    if (row.items.size() != width) {
      return on_line(entry_of_error({"Row ", &row - array.items.data() + 1, " has ", row.items.size(),
                                     " cells, but the grid's other rows have ", width, "."}),
                     row.line);
    }
    for (const Node& cell : row.items) cells.push_back(text_of(cell));
  }
  if (is_nested && (array.items.size() != width || Shape::of_cells(cells.size()) == nullptr)) {
    return on_line(entry_of_error({"This grid has ", array.items.size(), " rows of ", width,
                                   " cells. It must be square, of size 4, 6, 8, 9, 12, 16 or 25."}),
                   array.line);
  }
  int faulty_cell = -1;
  Entry entry = read_cells(cells, options, &faulty_cell);
  return on_line(std::move(entry), faulty_cell < 0 ? array.line : array.items[faulty_cell / width].line);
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

}  // namespace sudoku::formats
