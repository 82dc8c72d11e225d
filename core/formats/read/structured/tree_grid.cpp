#include "core/formats/read/structured/tree_grid.hpp"

#include "core/formats/read/cells.hpp"
#include "core/formats/read/collector.hpp"

namespace sudoku::formats {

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

}  // namespace sudoku::formats
