#include "core/techniques/patterns/link_graph.hpp"

#include <algorithm>

#include "core/techniques/patterns/almost_locked_sets.hpp"

namespace sudoku::techniques {
namespace {

// A segment is the cells where a line crosses a box. Returns the segment of `unit` that holds the first of
// `places`. If the unit is a box, `line_kind` says whether to cut it by rows or by columns.
Places segment_of(const Shape& shape, int unit, Places places, int line_kind) {
  const int crossing_kind = kind_of(shape, unit) == kBox ? line_kind : kBox;
  return overlap(shape, unit, shape.units_of(first_cell(shape, unit, places))[crossing_kind]);
}

bool lies_in_one_segment(const Shape& shape, int unit, Places places) {
  return (places & ~segment_of(shape, unit, places, kRow)) == 0 ||
         (places & ~segment_of(shape, unit, places, kColumn)) == 0;
}

}  // namespace

LinkGraph::LinkGraph(const Survey& position, LinkKinds kinds)
    : kinds_(kinds),
      nodes_of_value_(position.shape().side() + 1),
      nodes_from_cell_(position.shape().cells()) {
  const Shape& shape = position.shape();
  // Plain links come first, so that a search prefers them among chains of one length.
  for (int cell = 0; cell < shape.cells() && kinds != LinkKinds::kOneValue; ++cell) {
    const ValueSet pair = position.candidates(cell);
    if (size_of(pair) != 2) continue;
    const int row = shape.row_of(cell);
    const Places place = bit(shape.column_of(cell));
    const int one = node_for(position, row, place, lowest(pair));
    link_strongly({one, node_for(position, row, place, lowest(pair & (pair - 1))), row, place});
  }
  for (int unit = 0; unit < shape.units() && kinds != LinkKinds::kPairs; ++unit) {
    for (const int value : values_in(position.missing(unit))) link_places(position, unit, value);
  }
  if (kinds == LinkKinds::kSets) {
    for (const AlmostLockedSet& set : position.almost_locked_sets()) link_set(position, set);
  }
  link_weakly();
}

int LinkGraph::node_for(const Survey& position, int unit, Places places, int value) {
  const Group group(position, unit, places, value);
  for (const int index : nodes_from_cell_[group.first]) {
    if (nodes_[index].value == value && nodes_[index].cells == group.cells) return index;
  }
  const int index = nodes_.size();
  nodes_.push_back(group);
  nodes_from_cell_[group.first].push_back(index);
  nodes_of_value_[value].push_back(index);
  strong_.emplace_back();
  return index;
}

void LinkGraph::link_strongly(StrongLink link) {
  if (std::ranges::find(strong_[link.from], link.to, &StrongLink::to) != strong_[link.from].end()) return;
  strong_[link.from].push_back(link);
  std::swap(link.from, link.to);
  strong_[link.from].push_back(link);
}

// A unit must hold the value somewhere, so however its places are split in two, one half holds it.
void LinkGraph::link_places(const Survey& position, int unit, int value) {
  const Shape& shape = position.shape();
  const Places places = position.places(unit, value);
  const auto split = [&](Places half) {
    const int one = node_for(position, unit, half, value);
    link_strongly({one, node_for(position, unit, places & ~half, value), unit, places});
  };
  if (size_of(places) == 2) return split(places & (places - 1));
  if (kinds_ < LinkKinds::kGroups || size_of(places) > 2 * shape.box_width()) return;
  for (const int line_kind : {kRow, kColumn}) {
    for (Places left = places; left != 0;) {
      const Places half = places & segment_of(shape, unit, left, line_kind);
      if (half != places && lies_in_one_segment(shape, unit, places & ~half)) split(half);
      left &= ~half;
    }
  }
}

// A set that lacks one of its values holds all the others, so any two of its values are strongly linked.
void LinkGraph::link_set(const Survey& position, const AlmostLockedSet& set) {
  const Shape& shape = position.shape();
  std::array<int, kMaxSide + 1> nodes{};  // by value
  ValueSet linked = 0;
  for (const Group& group : set.groups) {
    if (!group.is_one_cell() && !contains(set.eliminating, group.value)) continue;  // it has no weak link
    nodes[group.value] = node_for(position, group.unit, group.places, group.value);
    for (const int other : values_in(linked))
      link_strongly({nodes[other], nodes[group.value], set.unit, set.places});
    linked |= set_of(group.value);
  }
  // The values that the set then holds may leave a cell outside it with one candidate, which gives a further
  // strong link. It is not needed if that cell loses just one value, or lies in the set's unit, since the
  // ordinary links already lead there.
  CellSet losing_one;
  CellSet losing_two;
  for (const Group& group : set.groups) {
    losing_two |= losing_one & group.ruled_out;
    losing_one |= group.ruled_out;
  }
  for (const int cell : losing_two.list()) {
    ValueSet lost = 0;
    for (const Group& group : set.groups) lost |= group.ruled_out.has(cell) ? set_of(group.value) : 0;
    const ValueSet left = position.candidates(cell) & ~lost;
    if (!is_single(left) || lies_in(shape, cell, set.unit)) continue;
    const int forced = node_for(position, shape.row_of(cell), bit(shape.column_of(cell)), lowest(left));
    for (const int value : values_in(linked & ~lost))
      link_strongly({nodes[value], forced, set.unit, set.places, cell});
  }
}

void LinkGraph::link_weakly() {
  weak_.resize(nodes_.size());
  for (std::size_t index = 0; index < nodes_.size(); ++index) {
    const Group& from = nodes_[index];
    for (const int other : nodes_of_value_[from.value]) {
      if (from.rules_out(nodes_[other])) weak_[index].push_back(other);
    }
    for (const int other : nodes_from_cell_[from.first]) {
      if (nodes_[other].value != from.value && is_weak_link(from, nodes_[other]))
        weak_[index].push_back(other);
    }
  }
}

// Supposes that the target is true, and follows what that forces, breadth first, until something rules it
// out.
Chain LinkGraph::shortest_chain_against(Candidate target, int most_links) const {
  struct Falsehood {
    int node;
    int links;                 // how many strong links lead here
    const StrongLink* reason;  // whose true end rules this node out
    int previous;              // the falsehood at that link's other end
  };
  enum : std::uint8_t { kFalse = 1, kTrue = 2, kAgainstTarget = 4 };
  std::vector<std::uint8_t> reached(nodes_.size());
  std::vector<Falsehood> queue;
  queue.reserve(nodes_.size());
  for (const auto* near : {&nodes_of_value_[target.value], &nodes_from_cell_[target.cell]}) {
    for (const int index : *near) {
      if (!is_weak_link(nodes_[index], target)) continue;
      reached[index] = kFalse | kAgainstTarget;
      queue.push_back({index, 0, nullptr, 0});
    }
  }
  for (int next = 0; next < std::ssize(queue) && queue[next].links < most_links; ++next) {
    const int links = queue[next].links + 1;
    for (const StrongLink& link : strong_[queue[next].node]) {
      if ((reached[link.to] & kTrue) != 0) continue;
      if ((reached[link.to] & kAgainstTarget) != 0) {
        Chain chain(links, link);
        for (int at = next; queue[at].links > 0; at = queue[at].previous)
          chain[queue[at].links - 1] = *queue[at].reason;
        return chain;
      }
      reached[link.to] |= kTrue;
      if (links == most_links) continue;
      for (const int index : weak_[link.to]) {
        if ((reached[index] & kFalse) != 0) continue;
        reached[index] |= kFalse;
        queue.push_back({index, links, &link, next});
      }
    }
  }
  return {};
}

}  // namespace sudoku::techniques
