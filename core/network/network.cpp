#include "core/network/network.hpp"

#include <algorithm>
#include <map>

#include "core/network/implied_sums.hpp"

namespace sudoku::network {
namespace {

// Two relations on the same pair prune more as one.
std::vector<Relation> merged(const std::vector<Relation>& relations) {
  std::map<std::pair<Cell, Cell>, Relation> by_pair;
  for (const Relation& given : relations) {
    const Relation relation = given.first <= given.second ? given : converse_of(given);
    Relation& known = by_pair.try_emplace({relation.first, relation.second}, relation).first->second;
    for (int at = 0; at < kMaxVariantSide; ++at) known.allowed[at] &= relation.allowed[at];
  }
  std::vector<Relation> all;
  all.reserve(by_pair.size());
  for (const auto& entry : by_pair) all.push_back(entry.second);
  return all;
}

// The values that both cells may hold at once.
ValueSet shared_values(const Relation& relation) {
  ValueSet shared = 0;
  for (int value = 1; value <= kMaxVariantSide; ++value)
    shared |= relation.allowed[value - 1] & set_of(value);
  return shared;
}

}  // namespace

Network::Network(const Model& model)
    : side_(model.side()),
      is_pairwise_(model.sums.empty() && model.tables.empty() && model.automata.empty()),
      domains_(model.domains),
      peers_(cells()),
      cliques_of_(cells()),
      combinations_(model.sums.empty() ? 0 : side_) {
  for (const Cells& cells : model.all_different) add_clique(cells);
  add_relations(merged(model.relations));
  const std::vector<Sum> sums = simplified(model.sums);
  for (const Sum& sum : sums) constraints_.push_back(make_sum(sum, *this));
  for (const Table& table : model.tables) constraints_.push_back(make_table(table));
  for (const Automaton& automaton : model.automata) constraints_.push_back(make_automaton(automaton));
  for (const Cells& unit : units_) constraints_.push_back(make_hidden_singles(unit));

  first_implied_ = constraints();
  for (const Sum& sum : implied_sums(sums, units_, side_)) constraints_.push_back(make_sum(sum, *this));
  for (const Cells& unit : units_) constraints_.push_back(make_locked_candidates(unit));

  constraint_words_ = (constraints() + 63) / 64;
  watchers_.resize(2 * cells() * constraint_words_);
  for (int index = 0; index < constraints(); ++index) {
    for (const Cell cell : constraint(index).cells()) {
      for (int bound_moved = constraint(index).watches_bounds() ? 1 : 0; bound_moved < 2; ++bound_moved)
        watchers_[(2 * cell + bound_moved) * constraint_words_ + index / 64] |= Word{1} << index % 64;
    }
  }
}

void Network::add_clique(const Cells& cells) {
  const CellSet clique = CellSet::of(cells);
  if (std::ranges::find(cliques_, clique) != cliques_.end()) return;
  for (const Cell cell : cells) {
    peers_[cell] = peers_[cell] | clique;
    peers_[cell].remove(cell);
    cliques_of_[cell].push_back(cliques_.size());
  }
  cliques_.push_back(clique);
  if (std::ssize(cells) == side_) units_.push_back(cells);
}

void Network::add_relations(std::vector<Relation> relations) {
  for (Relation& relation : relations) {
    const int first = relation.first;
    const int second = relation.second;
    if (first == second) {
      domains_[first] &= shared_values(relation);
      continue;
    }
    if (shared_values(relation) == 0) {
      peers_[first].add(second);
      peers_[second].add(first);
    }
    bool says_more = false;  // whether the relation forbids more than equal values in peers
    for (int value = 1; value <= side_; ++value) {
      const ValueSet others = values_from(1, side_) & ~(peers_[first].has(second) ? set_of(value) : 0);
      relation.allowed[value - 1] &= others;
      says_more |= relation.allowed[value - 1] != others;
    }
    if (says_more) constraints_.push_back(make_relation(relation));
  }
}

}  // namespace sudoku::network
