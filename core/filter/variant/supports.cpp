#include "core/filter/variant/supports.hpp"

#include <algorithm>
#include <bitset>
#include <utility>

namespace sudoku::filter {
namespace {

// Gives each cell a value of its own, if that can be done.
class Matching {
 public:
  explicit Matching(const Sets& domains) : domains_(&domains) { owners_.fill(-1); }

  bool complete() {
    for (int at = 0; at < std::ssize(*domains_); ++at) {
      if (ValueSet visited = 0; !augment(at, visited)) return false;
    }
    return true;
  }

  // Changes a complete matching so that the cell has this value, and finds another for the cell that had it.
  // Returns whether that can be done.
  bool force(int at, Value value) {
    *std::ranges::find(owners_, at) = -1;
    const int displaced = std::exchange(owners_[value - 1], at);
    ValueSet visited = set_of(value);
    return displaced < 0 || augment(displaced, visited);
  }

  void add_to(Sets& supports) const {
    for (int value = 1; value <= kMaxVariantSide; ++value) {
      if (owners_[value - 1] >= 0) supports[owners_[value - 1]] |= set_of(value);
    }
  }

 private:
  bool augment(int at, ValueSet& visited) {
    for (ValueSet left; (left = (*domains_)[at] & ~visited) != 0;) {
      const Value value = lowest(left);
      visited |= set_of(value);
      if (owners_[value - 1] >= 0 && !augment(owners_[value - 1], visited)) continue;
      owners_[value - 1] = at;
      return true;
    }
    return false;
  }

  const Sets* domains_;
  std::array<int, kMaxVariantSide> owners_;  // for each value less 1, its cell, or -1
};

// Adds to the supports every value that its cell takes in some complete matching.
void add_matchings(const Sets& domains, Sets& supports) {
  Matching matching(domains);
  if (!matching.complete()) return;
  matching.add_to(supports);
  for (int at = 0; at < std::ssize(domains); ++at) {
    for_each_value(domains[at], [&](Value value) {
      if (contains(supports[at], value)) return;
      if (Matching other = matching; other.force(at, value)) other.add_to(supports);
    });
  }
}

}  // namespace

Sets supports_of_all_different(const Sets& domains) {
  Sets supports(domains.size());
  add_matchings(domains, supports);
  return supports;
}

Sets supports_of_cage(int total, const Sets& domains) {
  ValueSet offered = 0;
  for (const ValueSet domain : domains) offered |= domain;
  Sets supports(domains.size());
  Sets within(domains.size());
  for (ValueSet values = offered; values != 0 && supports != domains; values = (values - 1) & offered) {
    if (size_of(values) != std::ssize(domains) || sum_of(values) != total) continue;
    for (std::size_t at = 0; at < domains.size(); ++at) within[at] = domains[at] & values;
    add_matchings(within, supports);
  }
  return supports;
}

Sets supports_of(const Relation& relation, const Sets& domains) {
  Sets supports(2);
  for_each_value(domains[0], [&](Value value) {
    const ValueSet partners = relation.allowed[value - 1] & domains[1];
    if (partners != 0) supports[0] |= set_of(value);
    supports[1] |= partners;
  });
  return supports;
}

// Dynamic programming (Trick, 2003): reached[at][s] says whether the first `at` terms can add up to s. Each
// term is measured from the least that it can be, so partial sums are never negative, and those above the
// total can be dropped.
Sets supports_of(const Sum& sum, const Sets& domains) {
  const auto excess = [&](std::size_t at, Value value) {
    const int coefficient = sum.terms[at].coefficient;
    return coefficient * (value - (coefficient > 0 ? lowest(domains[at]) : highest(domains[at])));
  };
  Sets supports(domains.size());
  int total = sum.total;
  for (std::size_t at = 0; at < domains.size(); ++at) total -= sum.terms[at].coefficient - excess(at, 1);
  if (total < 0) return supports;

  std::vector reached(domains.size() + 1, std::vector<char>(total + 1));
  reached[0][0] = 1;
  for (std::size_t at = 0; at < domains.size(); ++at) {
    for_each_value(domains[at], [&](Value value) {
      const int step = excess(at, value);
      for (int before = 0; before + step <= total; ++before)
        reached[at + 1][before + step] |= reached[at][before];
    });
  }
  // Going back, only the partial sums that lead on to the total stay.
  std::fill_n(reached.back().begin(), total, 0);
  for (std::size_t at = domains.size(); at-- > 0;) {
    std::vector<char> leads_on(total + 1);
    for_each_value(domains[at], [&](Value value) {
      const int step = excess(at, value);
      for (int before = 0; before + step <= total; ++before) {
        if (reached[at][before] == 0 || reached[at + 1][before + step] == 0) continue;
        leads_on[before] = 1;
        supports[at] |= set_of(value);
      }
    });
    reached[at] = std::move(leads_on);
  }
  return supports;
}

Sets supports_of(const Table& table, const Sets& domains) {
  Sets supports(domains.size());
  Sets within(domains.size());
  for (const Sets& row : table.rows) {
    std::ranges::transform(row, domains, within.begin(), std::bit_and{});
    if (std::ranges::min(within) == 0) continue;
    if (table.is_permutation) {
      add_matchings(within, supports);
    } else {
      std::ranges::transform(supports, within, supports.begin(), std::bit_or{});
    }
  }
  return supports;
}

// A forward pass finds the states that can be reached at each cell. A backward pass then keeps the
// transitions from those states that lead on to the accepting one.
Sets supports_of(const Automaton& automaton, const Sets& domains) {
  using States = std::bitset<Automaton::kMaxStates>;
  std::vector<States> reached(domains.size() + 1);
  reached[0][0] = true;
  for (std::size_t at = 0; at < domains.size(); ++at) {
    for (const auto& [from, to, values] : automaton.transitions[at]) {
      if (reached[at][from] && (values & domains[at]) != 0) reached[at + 1][to] = true;
    }
  }
  Sets supports(domains.size());
  States accepts = States().set(automaton.accepting);
  for (std::size_t at = domains.size(); at-- > 0;) {
    States before;
    for (const auto& [from, to, values] : automaton.transitions[at]) {
      if (!reached[at][from] || !accepts[to] || (values & domains[at]) == 0) continue;
      before[from] = true;
      supports[at] |= values & domains[at];
    }
    accepts = before;
  }
  return supports;
}

}  // namespace sudoku::filter
