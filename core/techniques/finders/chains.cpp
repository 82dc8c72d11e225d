// Alternating inference chains (AICs). Of two strongly linked claims at least one is true, and of two weakly
// linked claims at most one. In a chain that alternates the two, and begins and ends with a strong link, one
// of the two ends is true. So a candidate that each end would rule out is false.
//
// A claim says that a value is in a cell, or in one of a group of cells (see patterns/group.hpp).
//
// The X-Chain and the XY-Chain are AICs with fewer kinds of link. A discontinuous nice loop is an AIC
// together with the candidate that it removes, and a continuous one is an AIC whose ends are weakly linked.
#include <algorithm>

#include "core/techniques/finders/finders.hpp"
#include "core/techniques/patterns/link_graph.hpp"

namespace sudoku::techniques {
namespace {

// Longer than any shortest chain that is worth showing to a person.
constexpr int kMostLinks = 40;

// The number of strong links in a chain that gets its rung's base rating. Shorter chains are found by easier
// techniques.
int plainest_length(LinkKinds kinds) { return kinds == LinkKinds::kOneValue ? 2 : 3; }

// Of two chains with as many links, the one whose groups and sets have fewer cells is the clearer.
Effort effort_of_chain(const Findings& findings, LinkKinds kinds, int links, int extra_cells = 0) {
  const Tenths penalty = length_penalty(2 * links) - length_penalty(2 * plainest_length(kinds));
  return {findings.rating() + std::max(penalty, 0), links * kMaxCells + extra_cells};
}

// The most strong links that a chain can have and still be kept.
int most_links_wanted(const Findings& findings, LinkKinds kinds) {
  if (findings.wants(effort_of_chain(findings, kinds, kMostLinks))) return kMostLinks;
  int links = 0;
  while (findings.wants(effort_of_chain(findings, kinds, links + 1))) ++links;
  return links;
}

// Adds the candidates that each of the two claims rules out. They are false if at least one claim is true.
void append_ruled_out(const Survey& position, const LinkGraph& graph, const Group& one, const Group& other,
                      Candidates& removals) {
  Candidates suspects = position.candidates_in({&one.first, 1}, ~set_of(one.value));
  append(suspects, one.ruled_out, one.value);
  for (const Candidate& suspect : suspects) {
    if (graph.is_weak_link(one, suspect) && graph.is_weak_link(other, suspect)) removals.push_back(suspect);
  }
}

std::string claim(const Shape& shape, const Group& group, bool holds) {
  return say(shape, group.is_one_cell() ? "%0 is %1%2" : "%2 is %1in |0",
             {the_cells(group.cells.list()), the_text(holds ? "" : "not "), the_value(group.value)});
}

// Opens the sentence of a link, with the reason why its first claim is false.
const char* opening(const Shape& shape, const Group* previous, const Group& from) {
  static constexpr std::array kOpenings{"Then, in the same row,", "Then, in the same column,",
                                        "Then, in the same box,"};
  if (previous == nullptr) return "If";
  if (previous->value != from.value || !previous->is_one_cell() || !from.is_one_cell()) return "Then";
  return kOpenings[kind_of(shape, shared_unit(shape, previous->first, from.first))];
}

std::string narrate_link(const Shape& shape, const LinkGraph& graph, const Group* previous,
                         const StrongLink& link) {
  const Group& from = graph.node(link.from);
  const Group& to = graph.node(link.to);
  const char* pattern = link.neighbour >= 0 ? "%0 %1, %2%3, or else %6 would use up every candidate of %8. "
                        : from.value == to.value ? "%0 %1, %2%3, as %4 has no other place for it. "
                        : is_single(link.places)
                            ? "%0 %1, %2it is %5, its only other candidate. "
                            : "%0 %1, %2%6 have just %7 values left for %7 cells, and %3. ";
  return say(shape, pattern,
             {the_text(opening(shape, previous, from)), the_text(claim(shape, from, false)),
              the_text(previous == nullptr ? "then " : "so "), the_text(claim(shape, to, true)),
              the_unit(link.unit), the_value(to.value), the_cells(cells_at(shape, link.unit, link.places)),
              the_count(size_of(link.places)), the_cell(link.neighbour)});
}

void describe_chain(const Shape& shape, const LinkGraph& graph, const Chain& chain, bool is_loop,
                    Step& step) {
  const Group& start = graph.node(chain.front().from);
  const Group& end = graph.node(chain.back().to);
  CellSet cells;
  const Group* previous = nullptr;
  for (const StrongLink& link : chain) {
    const Candidates from = graph.node(link.from).candidates();
    const Candidates to = graph.node(link.to).candidates();
    if (previous != nullptr) step.links.push_back({step.links.back().to, from, false});
    step.links.push_back({from, to, true});
    append(step.first_colour, to);
    append(step.second_colour, from);
    for (const int cell : cells_at(shape, link.unit, link.places)) cells.add(cell);
    if (link.neighbour >= 0) cells.add(link.neighbour);
    step.sentence += narrate_link(shape, graph, previous, link);
    previous = &graph.node(link.to);
  }
  if (is_loop) step.links.push_back({end.candidates(), start.candidates(), false});
  step.cells = cells.list();
  look_at(step, shape,
          graph.kinds() == LinkKinds::kOneValue
              ? "Look at where %1 can go, starting from %0."
              : "Look at the candidates of %0, and at what each would lead to.",
          {the_cell(start.first), the_value(start.value)});
  const char* conclusion =
      is_loop ? "That leads back to the start, so either all these statements hold, or all their opposites "
                "do. A candidate that clashes with both cases is false: remove %2."
      : &start == &end ? "That contradicts the start, so %0 after all. Remove %2."
                       : "So either %0, or %1. A candidate that clashes with both is false: remove %2.";
  step.sentence +=
      say(shape, conclusion,
          {the_text(claim(shape, start, true)), the_text(claim(shape, end, true)), the_removals(step)});
}

void find_chain(const Survey& position, int part, LinkKinds kinds, Findings& findings) {
  const Candidate target = candidate_numbered(position.shape(), part);
  if (findings.settled_by_easier_grade(target)) return;
  const int most_links = most_links_wanted(findings, kinds);
  if (most_links == 0) return;
  const LinkGraph& graph = position.links(kinds);
  const Chain chain = graph.shortest_chain_against(target, most_links);
  if (chain.empty()) return;

  const Group& start = graph.node(chain.front().from);
  const Group& end = graph.node(chain.back().to);
  Candidates removals;
  append_ruled_out(position, graph, start, end, removals);
  // A loop can be cut at any of its weak links. That leaves a chain whose ends are the two claims of that
  // link, so each weak link may give more removals.
  const bool is_loop = chain.size() > 1 && graph.is_weak_link(end, start);
  for (std::size_t link = 1; is_loop && link < chain.size(); ++link) {
    append_ruled_out(position, graph, graph.node(chain[link - 1].to), graph.node(chain[link].from), removals);
  }
  int extra_cells = 0;
  for (const StrongLink& link : chain) {
    const bool one_value = graph.node(link.from).value == graph.node(link.to).value && link.neighbour < 0;
    extra_cells += size_of(link.places) - (one_value ? 2 : 1);
  }
  if (Step* step = findings.offer(effort_of_chain(findings, kinds, chain.size(), extra_cells), removals)) {
    describe_chain(position.shape(), graph, chain, is_loop, *step);
  }
}

}  // namespace

void find_x_chains(const Survey& position, int part, Findings& findings) {
  find_chain(position, part, LinkKinds::kOneValue, findings);
}
void find_xy_chains(const Survey& position, int part, Findings& findings) {
  find_chain(position, part, LinkKinds::kPairs, findings);
}
void find_plain_aics(const Survey& position, int part, Findings& findings) {
  find_chain(position, part, LinkKinds::kPlain, findings);
}
void find_grouped_aics(const Survey& position, int part, Findings& findings) {
  find_chain(position, part, LinkKinds::kGroups, findings);
}
void find_aics_with_sets(const Survey& position, int part, Findings& findings) {
  find_chain(position, part, LinkKinds::kSets, findings);
}

}  // namespace sudoku::techniques
