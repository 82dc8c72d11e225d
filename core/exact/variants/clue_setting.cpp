#include "core/exact/variants/clue_setting.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/variants/catalogue.hpp"

namespace sudoku::exact {
namespace {

Cells side_neighbours(const Variant& variant, int cell) {
  Cells neighbours;
  for (const Direction direction : {Direction{-1, 0}, {0, -1}, {0, 1}, {1, 0}}) {
    if (const auto next = variant.step(cell, direction)) neighbours.push_back(*next);
  }
  return neighbours;
}

bool is_in_one_piece(const Variant& variant, Cell start) {
  Cells reached{start};
  for (std::size_t at = 0; at < reached.size(); ++at) {
    for (const Cell next : side_neighbours(variant, reached[at])) {
      if (variant.regions[next] == variant.regions[start] && std::ranges::count(reached, next) == 0)
        reached.push_back(next);
    }
  }
  return std::ssize(reached) == variant.side();
}

}  // namespace

Cells shuffled_cells(const Variant& variant, Random& random) {
  Cells cells(variant.shape->cells());
  std::iota(cells.begin(), cells.end(), 0);
  random.shuffle(cells.data(), cells.size());
  return cells;
}

// Every cell starts as a cage of its own. Small cages then join a neighbour that has none of their values.
void set_cages(Variant& variant, const Grid& solution, Random& random) {
  constexpr int kLargestCage = 5;
  const int cells = variant.shape->cells();
  std::vector<int> cage_of(cells);
  std::iota(cage_of.begin(), cage_of.end(), 0);
  std::vector<ValueSet> values(cells);
  std::ranges::transform(solution.values, values.begin(), set_of);
  for (const Cell cell : shuffled_cells(variant, random)) {
    const int own = cage_of[cell];
    if (size_of(values[own]) > 1 && (size_of(values[own]) > 2 || random.below(3) > 0)) continue;
    Cells neighbours = side_neighbours(variant, cell);
    random.shuffle(neighbours.data(), neighbours.size());
    for (const Cell neighbour : neighbours) {
      const int other = cage_of[neighbour];
      if ((values[own] & values[other]) != 0 ||
          size_of(values[own] | values[other]) > std::min(kLargestCage, variant.side() - 1))
        continue;
      values[other] |= std::exchange(values[own], 0);
      std::ranges::replace(cage_of, own, other);
      break;
    }
  }
  for (int first = 0; first < cells; ++first) {
    const ValueSet own = std::exchange(values[cage_of[first]], 0);
    if (own == 0) continue;
    Clue cage{.kind = &variants::kKillerCage, .value = sum_of(own)};
    for (int cell = first; cell < cells; ++cell) {
      if (cage_of[cell] == cage_of[first]) cage.cells.push_back(cell);
    }
    variant.clues.push_back(std::move(cage));
  }
}

// A thermometer always goes on to the neighbour with the least higher value, which tends to make it long.
void set_thermometers(Variant& variant, const Grid& solution, Random& random) {
  const std::size_t shortest = variant.side() < 8 ? 3 : 4;
  std::vector<bool> is_used(variant.shape->cells());
  for (const Cell bulb : shuffled_cells(variant, random)) {
    if (is_used[bulb] || std::ssize(variant.clues) == variant.shape->cells() / 8) continue;
    Cells line{bulb};
    while (true) {
      Cells next = side_neighbours(variant, line.back());
      std::erase_if(next,
                    [&](Cell cell) { return is_used[cell] || solution[cell] <= solution[line.back()]; });
      if (next.empty()) break;
      line.push_back(std::ranges::min(next, {}, [&](Cell cell) { return solution[cell]; }));
    }
    if (line.size() < shortest) continue;
    for (const Cell cell : line) is_used[cell] = true;
    variant.clues.push_back({&variants::kThermometer, std::move(line)});
  }
}

void set_dots(Variant& variant, const Grid& solution, Random& random) {
  for (int cell = 0; cell < variant.shape->cells(); ++cell) {
    for (const Cell next : side_neighbours(variant, cell)) {
      if (next < cell) continue;
      std::vector<Clue> dots;
      for (const RuleKind* kind : {&variants::kWhiteDot, &variants::kBlackDot}) {
        Clue dot{kind, {static_cast<Cell>(cell), next}};
        if (kind->holds(dot, solution, variant)) dots.push_back(std::move(dot));
      }
      if (!dots.empty()) variant.clues.push_back(dots[random.below(dots.size())]);
    }
  }
  variant.clues.push_back({&variants::kNonConsecutive});
  variant.clues.push_back({&variants::kAllBlackDots});
}

// Two regions swap cells that hold the same value, so that both still hold every value.
void set_irregular_regions(Variant& variant, const Grid& solution, Random& random) {
  constexpr int kTriesACell = 40;
  std::vector<int>& regions = variant.regions;
  for (int tries = kTriesACell * variant.shape->cells(); tries > 0; --tries) {
    const Cell cell = random.below(variant.shape->cells());
    const Cells neighbours = side_neighbours(variant, cell);
    const int other_region = regions[neighbours[random.below(neighbours.size())]];
    Cell twin = 0;
    while (regions[twin] != other_region || solution[twin] != solution[cell]) ++twin;
    if (twin == cell) continue;
    std::swap(regions[cell], regions[twin]);
    if (!is_in_one_piece(variant, cell) || !is_in_one_piece(variant, twin))
      std::swap(regions[cell], regions[twin]);
  }
}

}  // namespace sudoku::exact
