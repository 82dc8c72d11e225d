#include "core/network/implied_sums.hpp"

#include <algorithm>

#include "core/network/cell_set.hpp"

namespace sudoku::network {
namespace {

constexpr std::size_t kMostAreas = 400;
constexpr std::size_t kImpliedSumsPerRow = 4;  // any more would cost more time than they save

struct Area {
  CellSet cells;
  int units;
};

// The unit and the cells that share a side with it.
CellSet with_border(const Cells& unit, int side) {
  CellSet grown = CellSet::of(unit);
  for (const Cell cell : unit) {
    if (cell >= side) grown.add(cell - side);
    if (cell + side < side * side) grown.add(cell + side);
    if (cell % side > 0) grown.add(cell - 1);
    if (cell % side < side - 1) grown.add(cell + 1);
  }
  return grown;
}

// The areas to try: every run of adjacent rows or columns, and then groups of regions that touch and do not
// overlap, the smallest first. `units` must start with the rows and the columns.
std::vector<Area> areas_of(const std::vector<Cells>& units, int side) {
  std::vector<Area> areas;
  for (const int first_line : {0, side}) {
    for (int from = 0; from < side; ++from) {
      CellSet stripe;
      for (int to = from; to < side; ++to) {
        stripe = stripe | CellSet::of(units[first_line + to]);
        areas.push_back({stripe, to - from + 1});
      }
    }
  }
  const std::size_t first_region = areas.size();
  std::vector<CellSet> borders;
  for (std::size_t unit = 2 * side; unit < units.size(); ++unit) {
    areas.push_back({CellSet::of(units[unit]), 1});
    borders.push_back(with_border(units[unit], side));
  }
  for (std::size_t at = first_region; at < areas.size() && areas.size() < kMostAreas; ++at) {
    for (std::size_t region = 0; region < borders.size(); ++region) {
      const Area area = areas[at];
      const CellSet added = areas[first_region + region].cells;
      if ((area.cells & added) != CellSet{} || (area.cells & borders[region]) == CellSet{}) continue;
      const auto known = std::span(areas).subspan(at);
      if (std::ranges::find(known, area.cells | added, &Area::cells) == known.end())
        areas.push_back({area.cells | added, area.units + 1});
    }
  }
  return areas;
}

// What is left of an area's equation after taking away each sum that shortens it. Without `outies`, only
// sums that lie wholly inside count. Returns whether it took any.
bool find_remainder(const Area& area, const std::vector<Sum>& sums, int side, bool outies, Sum& remainder) {
  std::array<int, kMostCells> coefficients;
  for (int cell = 0; cell < side * side; ++cell) coefficients[cell] = area.cells.has(cell) ? 1 : 0;
  remainder.total = area.units * sum_of(values_from(1, side));
  bool took_any = false;
  for (const Sum& sum : sums) {
    int saved = 0;
    for (const auto& [cell, coefficient] : sum.terms)
      saved += std::abs(coefficients[cell]) - std::abs(coefficients[cell] - coefficient);
    if (saved < (outies ? 1 : std::ssize(sum.terms))) continue;
    for (const auto& [cell, coefficient] : sum.terms) coefficients[cell] -= coefficient;
    remainder.total -= sum.total;
    took_any = true;
  }
  remainder.terms.clear();
  for (int cell = 0; cell < side * side && took_any; ++cell) {
    if (coefficients[cell] != 0) remainder.terms.push_back({static_cast<Cell>(cell), coefficients[cell]});
  }
  return took_any;
}

// The lower, the more the sum is likely to prune: it has few cells, or its total is many standard deviations
// from that of random values.
double looseness_of(const Sum& sum, int side) {
  int coefficients = 0;
  double squares = 0;
  for (const Term term : sum.terms) {
    coefficients += term.coefficient;
    squares += 1.0 * term.coefficient * term.coefficient;
  }
  const double excess = sum.total - coefficients * (side + 1) / 2.0;
  const double variance = squares * (side * side - 1.0) / 12;
  return sum.terms.empty() ? 0 : sum.terms.size() / std::max(1.0, excess * excess / variance);
}

}  // namespace

std::vector<Sum> implied_sums(const std::vector<Sum>& sums, const std::vector<Cells>& units, int side) {
  if (sums.empty()) return {};
  const std::vector<Sum> longest_first(sums.rbegin(), sums.rend());
  std::vector<Sum> implied;
  Sum remainder;
  for (const Area& area : areas_of(units, side)) {
    for (const bool outies : {false, true}) {
      if (find_remainder(area, longest_first, side, outies, remainder) &&
          looseness_of(remainder, side) <= side + 3)
        implied.push_back(remainder);
    }
  }
  implied = simplified(std::move(implied));
  std::erase_if(implied, [&](const Sum& sum) { return std::ranges::find(sums, sum) != sums.end(); });
  // Ties are broken by the sums themselves, so that every standard library gives the same order.
  std::ranges::sort(implied, [&](const Sum& one, const Sum& other) {
    const double difference = looseness_of(one, side) - looseness_of(other, side);
    return difference != 0 ? difference < 0 : one < other;
  });
  implied.resize(std::min<std::size_t>(implied.size(), kImpliedSumsPerRow * side));
  return simplified(std::move(implied));
}

}  // namespace sudoku::network
