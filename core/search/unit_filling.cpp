#include "core/search/unit_filling.hpp"

#include <array>

namespace sudoku::search {
namespace {

// A bipartite matching of one unit's positions to values, grown by augmenting paths in random order.
struct UnitMatching {
  // Gives a position an unused value of its domain. If all are in use, it takes one whose holder can in
  // turn be given another. `tried` keeps that chain of requests from going round in a circle.
  bool place(int position) {
    if (const ValueSet free = domains[position] & unused) {
      const int bit = random.bit_of(free);
      unused ^= ValueSet{1} << bit;
      return take(position, bit);
    }
    while (const ValueSet untried = domains[position] & ~tried) {
      const int bit = random.bit_of(untried);
      tried |= ValueSet{1} << bit;
      if (place(holders[bit])) return take(position, bit);
    }
    return false;
  }

  bool take(int position, int bit) {
    holders[bit] = position;
    values[position] = bit + 1;
    return true;
  }

  Random& random;
  Value* values;
  ValueSet unused;
  ValueSet tried = 0;
  std::array<ValueSet, kMaxSide> domains{};
  std::array<std::uint8_t, kMaxSide> holders{};  // by value, from 0: the position that has it
};

}  // namespace

bool fill_unit(const Domains& domains, int unit, Random& random, Value* values) {
  const Shape& shape = *domains.shape;
  UnitMatching matching{random, values, shape.all_values()};
  std::array<std::uint8_t, kMaxSide> open{};
  int open_count = 0;
  for (int position = 0; position < shape.side(); ++position) {
    const ValueSet domain = domains[shape.cells_of(unit)[position]];
    if (is_single(domain) && (domain & matching.unused) != 0) {
      matching.unused ^= domain;
      values[position] = lowest(domain);
    } else {
      open[open_count++] = position;
    }
  }
  for (int index = 0; index < open_count; ++index) {
    matching.domains[open[index]] = domains[shape.cells_of(unit)[open[index]]] & matching.unused;
  }

  random.shuffle(open.data(), open_count);
  int left_out = 0;
  for (int index = 0; index < open_count; ++index) {
    matching.tried = 0;
    if (!matching.place(open[index])) open[left_out++] = open[index];
  }
  // Positions that could not be matched take the values that remain, so that the unit is a permutation.
  for (int index = 0; index < left_out; ++index) {
    values[open[index]] = lowest(matching.unused);
    matching.unused &= matching.unused - 1;
  }
  return left_out == 0;
}

bool can_fill_units(const Domains& domains, int first_unit) {
  Random any_order(0);
  std::array<Value, kMaxSide> values{};
  for (int unit = first_unit; unit < first_unit + domains.shape->side(); ++unit) {
    if (!fill_unit(domains, unit, any_order, values.data())) return false;
  }
  return true;
}

}  // namespace sudoku::search
