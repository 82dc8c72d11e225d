#include "core/formats/read/rules/regions.hpp"

#include <algorithm>
#include <array>

#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

// Whether cells hold the same label exactly when they share a box of this height.
bool maps_boxes(int side, int height, const std::vector<int>& labels) {
  const int width = side / height;
  for (int cell = 0; cell < side * side; ++cell) {
    const int own_box = cell / side / height * height + cell % side / width;
    for (int box = 0; box < side; ++box) {
      const int corner = box / height * height * side + box % height * width;
      if ((labels[cell] == labels[corner]) != (own_box == box)) return false;
    }
  }
  return true;
}

// Every number of a value, in order. In a run of labels such as "AABBB", each character counts as one.
void gather_labels(const Node& node, std::vector<int>& labels) {
  if (const Node& cells = node["cells"]; cells.is_set()) return gather_labels(cells, labels);
  for (const Node& item : node.items) gather_labels(item, labels);
  if (!node.is_scalar()) return;
  for (const std::string_view word : split_words(node.text, " ,;|\n")) {
    const Numbers numbers(word);
    const bool is_cell_name = numbers.values.size() == 2 && to_upper(word[0]) == 'R';
    if (is_cell_name || (word.size() < 4 && !numbers.values.empty())) {
      labels.insert(labels.end(), numbers.values.begin(), numbers.values.end());
    } else {
      labels.insert(labels.end(), word.begin(), word.end());
    }
  }
}

// How many pairs of cells that share a side hold the same label.
template <class Labels>
int count_agreements(const Labels& labels, int side) {
  int agreements = 0;
  for (int cell = 0; cell < side * side; ++cell) {
    agreements += cell >= side && labels[cell] == labels[cell - side] ? 1 : 0;
    agreements += cell % side > 0 && labels[cell] == labels[cell - 1] ? 1 : 0;
  }
  return agreements;
}

}  // namespace

Regions regions_of_labels(const Shape& shape, const std::vector<int>& labels) {
  if (std::ranges::count(labels, -1) == shape.cells()) return Regions::kNone;
  if (maps_boxes(shape.side(), shape.box_height(), labels)) return Regions::kBoxes;
  return maps_boxes(shape.side(), shape.box_width(), labels) ? Regions::kTallBoxes : Regions::kIrregular;
}

std::optional<Regions> regions_of_value(const Node& value) {
  std::vector<int> numbers;
  gather_labels(value, numbers);
  if (numbers.size() < 16 || (value.is_scalar() && Shape::of_cells(numbers.size()) == nullptr))
    return std::nullopt;
  const bool are_pairs = Shape::of_cells(numbers.size()) == nullptr;
  const Shape* shape = Shape::of_cells(numbers.size() / (are_pairs ? 2 : 1));
  if (shape == nullptr) return Regions::kIrregular;
  const int side = shape->side();
  // The numbers are first read as the cells of one region after another. If a cell then comes twice or is off
  // the grid, they must be labels instead.
  const int first = *std::ranges::min_element(numbers);
  std::vector<int> labels(shape->cells(), -1);
  for (int place = 0; place < shape->cells(); ++place) {
    const int cell = are_pairs ? side * (numbers[2 * place] - first) + numbers[2 * place + 1] - first
                               : numbers[place] - first;
    if (cell >= shape->cells() || labels[cell] >= 0)
      return are_pairs ? Regions::kIrregular : regions_of_labels(*shape, numbers);
    labels[cell] = place / side;
  }
  return regions_of_labels(*shape, labels);
}

// No label has more cells than a region has, and neighbours mostly agree, which they never do in a puzzle.
bool is_region_map(const Grid& grid) {
  const int side = grid.shape->side();
  std::array<int, kMaxSide + 1> counts{};
  for (const Value value : grid.values) {
    if (++counts[value] > side) return false;
  }
  return count_agreements(grid.values, side) >= side * (side - 1);
}

// A map of cages has more labels than a map of regions, and none of them is as frequent as a puzzle's blank.
bool is_cage_map(const Words& cells, const Shape& shape) {
  int labels = 0;
  bool are_marks = false;
  for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
    if (std::count(cells.begin(), cells.end(), *cell) > shape.side() + 1) return false;
    labels += std::find(cells.begin(), cell, *cell) == cell ? 1 : 0;
    are_marks |= cell->size() > 3;
  }
  return !are_marks && labels > shape.side() && 3 * count_agreements(cells, shape.side()) >= shape.cells();
}

int unit_of_cells(const Shape& shape, const std::vector<int>& cells) {
  const auto is_among = [&](int cell) { return std::ranges::find(cells, cell) != cells.end(); };
  for (int unit = 0; unit < shape.units() && std::ssize(cells) == shape.side(); ++unit) {
    if (std::ranges::all_of(shape.cells_of(unit), is_among)) return unit;
  }
  return -1;
}

}  // namespace sudoku::formats
