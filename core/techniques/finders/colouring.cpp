// Simple colouring. Where a value has two places in a unit, exactly one of them holds it. Giving such pairs
// opposite colours, and spreading from pair to pair, makes a cluster in which one colour holds the value in
// every cell and the other in none.
#include <algorithm>

#include "core/techniques/finders/finders.hpp"

namespace sudoku::techniques {
namespace {

struct Cluster {
  struct Member {
    int cell;
    int colour;
    int parent;  // the cell from which the colour spread
  };
  std::vector<Member> members;
  std::array<std::vector<int>, 2> cells;  // of each colour
};

bool has_partner(const Survey& position, int cell, int value) {
  return std::ranges::any_of(position.shape().units_of(cell),
                             [&](int unit) { return size_of(position.places(unit, value)) == 2; });
}

Cluster spread_colours(const Survey& position, int start, int value, CellSet& coloured) {
  const Shape& shape = position.shape();
  Cluster cluster{{{start, 0, start}}, {}};
  coloured.add(start);
  for (std::size_t next = 0; next < cluster.members.size(); ++next) {
    const Cluster::Member member = cluster.members[next];
    cluster.cells[member.colour].push_back(member.cell);
    for (const int kind : {kRow, kColumn, kBox}) {
      const int unit = shape.units_of(member.cell)[kind];
      const Places others = position.places(unit, value) & ~bit(place_in(shape, member.cell, kind));
      if (!is_single(others) || coloured.has(first_cell(shape, unit, others))) continue;
      cluster.members.push_back({first_cell(shape, unit, others), 1 - member.colour, member.cell});
      coloured.add(cluster.members.back().cell);
    }
  }
  return cluster;
}

Step* offer_colouring(const Survey& position, const Cluster& cluster, int value, const Candidates& removals,
                      Findings& findings) {
  Step* step = findings.offer({findings.rating(), static_cast<int>(cluster.members.size())}, removals);
  if (step == nullptr) return nullptr;
  for (const auto [cell, colour, parent] : cluster.members) {
    step->cells.push_back(cell);
    (colour == 0 ? step->first_colour : step->second_colour).push_back({cell, value});
    if (cell != parent) add_link(*step, {parent, value}, {cell, value}, true);
  }
  look_at(*step, position.shape(), "Look at where %0 can go, starting from %1.",
          {the_value(value), the_cell(step->cells[0])});
  step->sentence = say(position.shape(),
                       "Where %0 has just two places in a row, column or box, give them opposite colours. "
                       "That makes %1 blue, and %2 amber. All the cells of one colour are %0, and none of "
                       "the other. ",
                       {the_value(value), the_cells(cluster.cells[0]), the_cells(cluster.cells[1])});
  return step;
}

// A wrap: two cells of one colour see each other, so that is the colour that does not hold the value.
void offer_wrap(const Survey& position, const Cluster& cluster, int value, Findings& findings) {
  const Shape& shape = position.shape();
  for (const Cluster::Member& one : cluster.members) {
    for (const int other : cluster.cells[one.colour]) {
      if (!sees(shape, one.cell, other)) continue;
      const Candidates removals = position.candidates_in(cluster.cells[one.colour], set_of(value));
      if (Step* step = offer_colouring(position, cluster, value, removals, findings)) {
        step->cover_units = {shared_unit(shape, one.cell, other)};
        add_link(*step, {one.cell, value}, {other, value}, false);
        step->sentence += say(
            shape, "But %0 and %1 have the same colour and share %2, so theirs is the wrong one. Remove %3.",
            {the_cell(one.cell), the_cell(other), the_unit(step->cover_units[0]), the_removals(*step)});
      }
      return;
    }
  }
}

// A trap: a cell that sees both colours loses the value whichever of them holds it.
void offer_trap(const Survey& position, const Cluster& cluster, int value, Findings& findings) {
  const Shape& shape = position.shape();
  std::array<CellSet, 2> seen;
  for (const Cluster::Member& member : cluster.members) {
    seen[member.colour] |= position.ruled_out_by({&member.cell, 1}, value);
  }
  Candidates removals;
  append(removals, seen[0] & seen[1], value);
  if (Step* step = offer_colouring(position, cluster, value, removals, findings)) {
    step->sentence +=
        say(shape, "So a cell that shares a row, column or box with each colour cannot be %0. Remove %1.",
            {the_value(value), the_removals(*step)});
  }
}

}  // namespace

void find_simple_colourings(const Survey& position, int part, Findings& findings) {
  const int value = part + 1;
  CellSet coloured;
  for (int cell = 0; cell < position.shape().cells(); ++cell) {
    if (!position.has(cell, value) || coloured.has(cell) || !has_partner(position, cell, value)) continue;
    const Cluster cluster = spread_colours(position, cell, value, coloured);
    if (cluster.members.size() < 3) continue;  // what a lone pair shows is pointing or claiming
    offer_wrap(position, cluster, value, findings);
    offer_trap(position, cluster, value, findings);
  }
}

}  // namespace sudoku::techniques
