#pragma once

#include <algorithm>
#include <cstdlib>
#include <span>

#include "core/base/wording.hpp"
#include "core/grid/model.hpp"
#include "core/variants/catalogue.hpp"

// What the rules' files share.
namespace sudoku::variants {

using Form = RuleKind::Form;

// Whether the rule holds over the whole grid, so that its clue has no cells.
inline bool is_global(Form form) { return form == Form::kSwitch || form == Form::kNegative; }
// Whether the clue stands outside the grid and looks along a row, a column or a diagonal.
inline bool looks_inward(Form form) { return form == Form::kOutside || form == Form::kDiagonal; }

inline Direction way_between(int from, int to, int side) {
  return {to / side - from / side, to % side - from % side};
}

inline int kings_moves_between(int one, int other, int side) {
  const Direction way = way_between(one, other, side);
  return std::max(std::abs(way.rows), std::abs(way.columns));
}

inline int sum_in(const Grid& grid, std::span<const Cell> cells) {
  int sum = 0;
  for (const Cell cell : cells) sum += grid[cell];
  return sum;
}

inline ValueSet values_in(const Grid& grid, std::span<const Cell> cells) {
  ValueSet values = 0;
  for (const Cell cell : cells) values |= set_of(grid[cell]);
  return values;
}

inline bool all_differ(const Grid& grid, const Cells& cells) {
  return size_of(values_in(grid, cells)) == std::ssize(cells);
}

// The line without its first and last cell.
inline Cells inner_cells(const Cells& line) { return {line.begin() + 1, line.end() - 1}; }

// These two serve RuleKind::fault. This one objects to more cells than there are values, and the next to a
// clue's value that is out of range.
inline std::string unless_short(const Clue& clue, const Variant& variant) {
  if (std::ssize(clue.cells) <= variant.side()) return "";
  return join(
      {"has ", clue.cells.size(), " cells, but there are only ", variant.side(), " different values"});
}

inline std::string unless_within(const Clue& clue, int least, int most) {
  if (!clue.value || (*clue.value >= least && *clue.value <= most)) return "";
  return join({"has the value ", *clue.value, ", but it must be ",
               least == most ? join({least}) : join({"from ", least, " to ", most})});
}

// Many rules only say which values may stand in certain pairs of cells. A `PairsOf` function lists a clue's
// pairs, and an `Allows` function judges the two values in one pair.
using Pair = std::pair<Cell, Cell>;
using PairsOf = std::vector<Pair> (*)(const Clue&, const Variant&);
using Allows = bool (*)(int first, int second, const Clue&, const Variant&);

template <PairsOf kPairs, Allows kAllows>
bool pairs_hold(const Clue& clue, const Grid& grid, const Variant& variant) {
  return std::ranges::all_of(kPairs(clue, variant), [&](Pair pair) {
    return kAllows(grid[pair.first], grid[pair.second], clue, variant);
  });
}

template <PairsOf kPairs, Allows kAllows>
void post_pairs(const Clue& clue, Model& model) {
  for (const Pair& pair : kPairs(clue, model.variant))
    model.relate(pair.first, pair.second,
                 [&](int one, int other) { return kAllows(one, other, clue, model.variant); });
}

template <PairsOf kPairs, Allows kAllows>
constexpr RuleKind pairwise(std::string_view key, std::string_view name, Form form,
                            decltype(RuleKind::fault) fault = nullptr) {
  return {key, name, form, pairs_hold<kPairs, kAllows>, post_pairs<kPairs, kAllows>, fault};
}

// Each cell of a line with the next.
inline std::vector<Pair> along_line(const Clue& clue, const Variant&) {
  std::vector<Pair> pairs;
  for (std::size_t at = 1; at < clue.cells.size(); ++at)
    pairs.emplace_back(clue.cells[at - 1], clue.cells[at]);
  return pairs;
}

// Every cell with those that lie these moves away.
inline std::vector<Pair> moves_apart(const Variant& variant, std::initializer_list<Direction> moves) {
  std::vector<Pair> pairs;
  for (int cell = 0; cell < variant.shape->cells(); ++cell) {
    for (const Direction move : moves) {
      if (const auto other = variant.step(cell, move)) pairs.emplace_back(cell, *other);
    }
  }
  return pairs;
}

}  // namespace sudoku::variants
