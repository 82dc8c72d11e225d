#include "core/grid/grid.hpp"

#include "core/base/simd.hpp"

namespace sudoku::inline grid {

// Does what symbol_of does, for sixteen cells at a time. The smallest grid has just that many.
std::string to_line(const Grid& grid) {
  using simd::Bytes;
  // The spare character leaves room for the line break that most callers add.
  std::string line(grid.values.size() + 1, '\n');
  line.pop_back();
  simd::for_each_vector(line.size(), [&](std::size_t at) {
    const auto values = simd::load<Bytes>(&grid.values[at]);
    const Bytes to_letter = (Bytes)(values > 9) & ('A' - '9' - 1);
    const Bytes to_dot = (Bytes)(values == kBlank) & ('0' - '.');
    simd::store(&line[at], values + '0' + to_letter - to_dot);
  });
  return line;
}

bool extends(const Grid& grid, const Grid& start) {
  simd::Bytes differences{};
  simd::for_each_vector(start.values.size(), [&](std::size_t at) {
    const auto wanted = simd::load<simd::Bytes>(&start.values[at]);
    differences |= (simd::Bytes)(wanted != kBlank) & (wanted ^ simd::load<simd::Bytes>(&grid.values[at]));
  });
  return !simd::any_lane(differences);
}

std::optional<Grid> from_line(std::string_view line) { return from_line(line, Shape::of_cells(line.size())); }

std::optional<Grid> from_line(std::string_view line, const Shape* shape) {
  if (shape == nullptr || std::ssize(line) != shape->cells()) return std::nullopt;
  Grid grid(*shape);
  for (int cell = 0; cell < shape->cells(); ++cell) {
    const char symbol = line[cell];
    if (symbol == '.') continue;
    const int value = symbol >= 'A' ? value_of_letter(symbol) : symbol - '0';
    if (value < 0 || value > shape->side() || (value != 0 && symbol_of(value) != symbol)) return std::nullopt;
    grid[cell] = value;
  }
  return grid;
}

}  // namespace sudoku::inline grid
