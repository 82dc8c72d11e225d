#include <algorithm>

#include "core/formats/read/cell_list.hpp"
#include "core/formats/read/cells.hpp"
#include "core/formats/read/markup/xml.hpp"
#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

// An XCSP3 instance spells out its constraints. It is a classic Sudoku if they are givens, and all-different
// constraints on the rows, the columns and the boxes.
class Xcsp3Reader {
 public:
  Xcsp3Reader(const Shape& shape, bool counts_from_zero)
      : shape_(shape), shift_(counts_from_zero ? 1 : 0), labels_(shape.cells(), -1) {}

  Entry read(const Node& constraints) {
    read_constraints(constraints);
    Entry entry =
        givens_.empty() ? Entry{.puzzle = Puzzle{Grid(shape_)}} : read_cell_list(givens_, shape_.side());
    entry.notes.clear();
    if (!has_matrix_ && lines_ < 2 * shape_.side()) review_.rule("rows or columns that may repeat a value");
    review_.regions(regions_of_labels(shape_, labels_));
    review_.apply(entry);
    return entry;
  }

 private:
  static std::string_view text_of(const Node& node) {
    return node.is_object() ? node["text list"].text : node.text;
  }

  // The cells that a list such as "x[0..2][3] x[4][]" names, in order. An empty index stands for all.
  std::vector<int> cells_of(std::string_view list) const {
    std::vector<int> cells;
    const int side = shape_.side();
    for (const std::string_view variable : split_words(list.substr(0, 1 << 14), " \t\n")) {
      const Words parts = split_fields(variable, "[");
      const auto spans = [&](std::size_t part, int index) {
        const std::vector<int> range = Numbers(parts[part]).values;
        return range.empty() || (index >= range[0] && index <= range.back());
      };
      for (int cell = 0; cell < side * side && parts.size() == 3 && cells.size() <= kMaxCells; ++cell) {
        if (spans(1, cell / side) && spans(2, cell % side)) cells.push_back(cell);
      }
    }
    return cells;
  }

  void read_constraints(const Node& holder) {
    for (const Node& member : holder.items) {
      // Elements of one name come as a list.
      for (const Node& element :
           member.is_array() && member.key != "block" ? member.items : std::vector{member})
        read_constraint(member.key, element);
    }
  }

  void read_constraint(std::string_view name, const Node& element) {
    if (name.empty() || is_listed(name, "group block")) return read_constraints(element);
    if (name == "instantiation") return read_givens(element);
    if (is_listed(name, "class id note") || text_of(element).starts_with('%')) {
      if (name != "alldifferent" && text_of(element).starts_with('%')) review_.rule(name);
    } else if (element["matrix"].is_present()) {
      has_matrix_ = true;
    } else if (is_listed(name, "alldifferent args") && !element["except"].is_present()) {
      read_all_different(cells_of(text_of(element)));
    } else {
      review_.rule(name);
    }
  }

  void read_all_different(const std::vector<int>& cells) {
    const int unit = unit_of_cells(shape_, cells);
    const int side = shape_.side();
    const auto is_diagonal = [&](int step) {
      return std::ranges::all_of(cells, [&](int cell) { return cell % step == 0; });
    };
    if (unit >= 0 && unit < 2 * side) {
      ++lines_;
    } else if (std::ssize(cells) == side && (is_diagonal(side + 1) || is_diagonal(side - 1))) {
      review_.rule("diagonal");
    } else if (std::ssize(cells) != side ||
               std::ranges::any_of(cells, [&](int cell) { return labels_[cell] >= 0; })) {
      review_.rule("extra regions");
    } else {
      for (const int cell : cells) labels_[cell] = cells[0];
    }
  }

  // "7x3" is three sevens.
  void read_givens(const Node& instantiation) {
    const std::vector<int> cells = cells_of(instantiation["list"].text);
    std::vector<int> values;
    for (const std::string_view word : split_words(instantiation["values"].text, " \t\n")) {
      const std::vector<int> numbers = Numbers(word).values;
      if (values.size() <= kMaxCells)
        values.insert(values.end(), numbers.size() == 2 ? numbers[1] % kMaxCells : 1,
                      numbers.empty() ? 0 : numbers[0]);
    }
    if (values.size() != cells.size()) review_.rule("an instantiation with the wrong number of values");
    for (std::size_t at = 0; at < std::min(cells.size(), values.size()); ++at)
      givens_.push_back({shape_.row_of(cells[at]) + 1, shape_.column_of(cells[at]) + 1, values[at] + shift_,
                         instantiation.line});
  }

  const Shape& shape_;
  int shift_;
  std::vector<int> labels_;  // each cell's region, or -1
  std::vector<ListedCell> givens_;
  Review review_;
  int lines_ = 0;  // the rows and columns that have an all-different constraint
  bool has_matrix_ = false;
};

}  // namespace

Entry read_xcsp3(const Node& instance) {
  const Node& array = instance["variables"]["array"];
  const std::vector<int> size = Numbers(array["size"].text).values;
  const Shape* shape = size.size() == 2 && size[0] == size[1] ? Shape::of_side(size[0]) : nullptr;
  Entry entry = entry_of_error(
      {"This XCSP3 instance is not a Sudoku: its variables are not one square array of a supported size."});
  if (shape != nullptr)
    entry = Xcsp3Reader(*shape, array["text"].text.starts_with('0')).read(instance["constraints"]);
  entry.line = instance.line;
  return entry;
}

}  // namespace sudoku::formats
