#include "core/grid/grid.hpp"

namespace sudoku::inline grid {

std::string to_line(const Grid& grid) {
  std::string line(grid.values.size(), '.');
  for (std::size_t cell = 0; cell < line.size(); ++cell) line[cell] = symbol_of(grid.values[cell]);
  return line;
}

std::optional<Grid> from_line(std::string_view line) { return from_line(line, Shape::of_cells(line.size())); }

std::optional<Grid> from_line(std::string_view line, const Shape* shape) {
  if (shape == nullptr || std::ssize(line) != shape->cells()) return std::nullopt;
  Grid grid(*shape);
  for (int cell = 0; cell < shape->cells(); ++cell) {
    const char symbol = line[cell];
    if (symbol == '.') continue;
    const int value = symbol >= 'A' ? symbol - 'A' + 10 : symbol - '0';
    if (value < 0 || value > shape->side() || (value != 0 && symbol_of(value) != symbol)) return std::nullopt;
    grid[cell] = value;
  }
  return grid;
}

}  // namespace sudoku::inline grid
