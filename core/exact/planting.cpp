#include "core/exact/planting.hpp"

#include <bit>

namespace sudoku::exact {
namespace {

// A random set of `count` bits, chosen from the lowest `bound`.
std::uint32_t random_bits(int count, int bound, Random& random) {
  std::uint32_t bits = 0;
  while (std::popcount(bits) < count) bits |= 1U << random.below(bound);
  return bits;
}

// Chooses a value, which is given nowhere, and `size` base lines. The lines that cross them where the
// solution has the value are the cover. Every other cell of the base lines is given, which confines the value
// to the cover. A fin is one of those cells left blank.
void plant_fish(int size, bool finned, const Grid& solution, Random& random, std::vector<Planted>& cells) {
  const Shape& shape = *solution.shape;
  const int value = 1 + random.below(shape.side());
  const std::uint32_t base = random_bits(size, shape.side(), random);
  const bool by_rows = random.below(2) == 0;
  const auto line_of = [&](int cell) { return 1U << (by_rows ? shape.row_of(cell) : shape.column_of(cell)); };
  const auto crossing_of = [&](int cell) {
    return 1U << (by_rows ? shape.column_of(cell) : shape.row_of(cell));
  };
  std::uint32_t cover = 0;
  for (int cell = 0; cell < shape.cells(); ++cell) {
    if (solution[cell] != value) continue;
    cells[cell] = Planted::kBlank;
    if ((line_of(cell) & base) != 0) cover |= crossing_of(cell);
  }
  std::vector<int> given;
  for (int cell = 0; cell < shape.cells(); ++cell) {
    if ((line_of(cell) & base) != 0 && (crossing_of(cell) & cover) == 0) given.push_back(cell);
  }
  for (const int cell : given) cells[cell] = Planted::kGiven;
  if (finned && !given.empty()) cells[given[random.below(static_cast<int>(given.size()))]] = Planted::kBlank;
}

// A box is left blank. Two of its rows and two of its columns cross in four cells, whose values are the quad.
// Those values are given in each of the box's other lines, outside the box, which confines them to the four
// cells.
void plant_hidden_quad(const Grid& solution, Random& random, std::vector<Planted>& cells) {
  const Shape& shape = *solution.shape;
  const auto box = shape.cells_of(2 * shape.side() + random.below(shape.side()));
  const std::uint32_t rows = random_bits(2, shape.box_height(), random) << shape.row_of(box[0]);
  const std::uint32_t columns = random_bits(2, shape.box_width(), random) << shape.column_of(box[0]);
  const auto in_rows = [&](int cell) { return (rows >> shape.row_of(cell) & 1) != 0; };
  ValueSet quad = 0;
  for (const Cell cell : box) {
    cells[cell] = Planted::kBlank;
    if (in_rows(cell) && (columns >> shape.column_of(cell) & 1) != 0) quad |= set_of(solution[cell]);
  }
  for (const Cell cell : box) {
    if (contains(quad, solution[cell])) continue;
    for (const Cell other : shape.cells_of(shape.units_of(cell)[in_rows(cell) ? 1 : 0])) {
      if (contains(quad, solution[other])) cells[other] = Planted::kGiven;
    }
  }
}

}  // namespace

std::vector<Planted> plant(const techniques::Technique& technique, const Grid& solution, Random& random) {
  std::vector<Planted> cells(solution.values.size(), Planted::kFree);
  const std::string_view name = technique.name;
  if (name == "x-wing") plant_fish(2, false, solution, random, cells);
  if (name == "swordfish") plant_fish(3, false, solution, random, cells);
  if (name.ends_with("jellyfish")) plant_fish(4, name.starts_with("finned"), solution, random, cells);
  if (name == "hidden-quad") plant_hidden_quad(solution, random, cells);
  return cells;
}

}  // namespace sudoku::exact
