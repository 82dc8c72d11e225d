#pragma once

#include <vector>

#include "core/techniques/patterns/group.hpp"

namespace sudoku::techniques {

// Which links a chain may use. From kPlain on, each adds to the one before.
enum class LinkKinds {
  kOneValue,  // strong links between a value's two places in a unit, and weak links of that value
  kPairs,     // strong links inside cells with two candidates, and weak links from cell to cell
  kPlain,     // both of those, and weak links inside a cell
  kGroups,    // a value's places in a unit may be two groups, each where a line crosses a box
  kSets,      // any two values of an almost locked set are strongly linked
};

// At least one of two claims is true. That is so because one value has no other place in the unit, or, if the
// values differ, because the cells at these places of the unit are an almost locked set.
struct StrongLink {
  int from = 0;  // a node
  int to = 0;
  int unit = 0;
  Places places = 0;
  // -1, unless one end is a cell outside that set, and then that cell. If the other end is false, the set
  // holds all its other values, which leaves this cell just one candidate.
  int neighbour = -1;
};

// If the first link's `from` is false, then its `to` is true, so the next link's `from` is false, and so on.
// Hence at least one of the chain's two ends is true.
using Chain = std::vector<StrongLink>;

// The claims of a position that have a strong link, and all the links between them.
class LinkGraph {
 public:
  LinkGraph(const Survey& position, LinkKinds kinds);

  LinkKinds kinds() const { return kinds_; }
  const Group& node(int index) const { return nodes_[index]; }

  // Whether a chain of these kinds may go from a true claim to a false candidate, or to a false claim.
  bool is_weak_link(const Group& from, Candidate to) const {
    return allows(from, to.value) && from.rules_out(to);
  }
  bool is_weak_link(const Group& from, const Group& to) const {
    return allows(from, to.value) && from.rules_out(to);
  }

  // The shortest chain both of whose ends rule out the candidate. Empty if it would need more strong links.
  Chain shortest_chain_against(Candidate target, int most_links) const;

 private:
  bool allows(const Group& from, int value) const {
    return from.value == value || kinds_ >= LinkKinds::kPlain;
  }
  int node_for(const Survey& position, int unit, Places places, int value);
  void link_strongly(StrongLink link);
  void link_places(const Survey& position, int unit, int value);
  void link_set(const Survey& position, const AlmostLockedSet& set);
  void link_weakly();

  LinkKinds kinds_;
  std::vector<Group> nodes_;
  std::vector<std::vector<int>> nodes_of_value_;
  std::vector<std::vector<int>> nodes_from_cell_;  // by their first cell
  std::vector<std::vector<StrongLink>> strong_;    // from each node
  std::vector<std::vector<int>> weak_;
};

}  // namespace sudoku::techniques
