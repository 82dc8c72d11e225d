#include "core/grid/constraints.hpp"

#include <algorithm>
#include <bitset>

namespace sudoku::inline grid {
namespace {

bool is_met(const Relation& relation, const Value* values) {
  return contains(relation.allowed[values[relation.first] - 1], values[relation.second]);
}

bool is_met(const Sum& sum, const Value* values) {
  int total = 0;
  for (const Term term : sum.terms) total += term.coefficient * values[term.cell];
  return total == sum.total;
}

bool is_met(const Table& table, const Value* values) {
  return std::ranges::any_of(table.rows, [&](const std::vector<ValueSet>& row) {
    std::size_t at = 0;
    while (at < row.size() && contains(row[at], values[table.cells[at]])) ++at;
    return at == row.size();
  });
}

bool is_met(const Automaton& automaton, const Value* values) {
  std::bitset<Automaton::kMaxStates> states(1);
  for (std::size_t at = 0; at < automaton.cells.size(); ++at) {
    std::bitset<Automaton::kMaxStates> next;
    for (const Automaton::Transition& transition : automaton.transitions[at]) {
      if (states[transition.from] && contains(transition.values, values[automaton.cells[at]]))
        next[transition.to] = true;
    }
    states = next;
  }
  return states[automaton.accepting];
}

bool allows_equal_values(const Relation& relation) {
  for (int value = 1; value <= kMaxVariantSide; ++value) {
    if (contains(relation.allowed[value - 1], value)) return true;
  }
  return false;
}

}  // namespace

Constraints::Constraints(const Variant& variant, const Shape& layout)
    : by_cell_(layout.cells()), peers_(layout.cells()) {
  add_entries(Model(variant), layout);
  for (int index = 0; index < size(); ++index) {
    for (const Cell cell : cells_of(index)) {
      if (by_cell_[cell].empty() || by_cell_[cell].back() != index) by_cell_[cell].push_back(index);
    }
  }
  find_peers(layout);
}

void Constraints::add_entries(Model model, const Shape& layout) {
  const auto add = [&](Cells cells) -> auto& {
    entries_.push_back({std::move(cells), {}});
    return entries_.back().demand;
  };
  for (const Cells& group : model.all_different) {
    const auto is_this = [&](int unit) { return std::ranges::equal(layout.cells_of(unit), group); };
    if (!group.empty() && std::ranges::none_of(layout.units_of(group[0]), is_this)) add(group);
  }
  for (const Relation& relation : model.relations) add({relation.first, relation.second}) = relation;
  for (Sum& sum : model.sums) {
    Cells cells(sum.terms.size());
    std::ranges::transform(sum.terms, cells.begin(), &Term::cell);
    add(std::move(cells)) = std::move(sum);
  }
  for (int cell = 0; cell < layout.cells(); ++cell) {
    if (model.domains[cell] != model.all_values())
      model.tables.push_back({{static_cast<Cell>(cell)}, {{model.domains[cell]}}});
  }
  for (const Table& table : model.tables) add(table.cells) = table;
  for (const Automaton& automaton : model.automata) add(automaton.cells) = automaton;
}

void Constraints::find_peers(const Shape& layout) {
  for (int cell = 0; cell < layout.cells(); ++cell) {
    std::bitset<kMaxVariantSide * kMaxVariantSide> differs;
    for (const Cell peer : layout.peers_of(cell)) differs[peer] = true;
    for (const int index : on(cell)) {
      const Entry& entry = entries_[index];
      const auto* relation = std::get_if<Relation>(&entry.demand);
      // Cells must differ under AllDifferent, which has index 0, and under a relation with no equal pair.
      if (relation != nullptr ? allows_equal_values(*relation) : entry.demand.index() != 0) continue;
      for (const Cell peer : entry.cells) differs[peer] = true;
    }
    for (int peer = 0; peer < layout.cells(); ++peer) {
      if (differs[peer] && peer != cell) peers_[cell].push_back(peer);
    }
  }
}

int Constraints::cost_of(int index, const Value* values) const {
  const Entry& entry = entries_[index];
  ValueSet seen = 0;  // here a blank is bit 0
  int repeats = 0;
  for (const Cell cell : entry.cells) {
    repeats += (seen & ~1U) >> values[cell] & 1;
    seen |= 1U << values[cell];
  }
  return std::visit(
      [&]<class Demand>(const Demand& demand) {
        if constexpr (std::is_same_v<Demand, AllDifferent>) {
          return repeats;
        } else {
          return seen % 2 == 1 || is_met(demand, values) ? 0 : 1;
        }
      },
      entry.demand);
}

int Constraints::total_cost(const Value* values) const {
  int total = 0;
  for (int index = 0; index < size(); ++index) total += cost_of(index, values);
  return total;
}

std::vector<int> Constraints::broken_cells(const Value* values) const {
  std::vector<int> cells;
  const auto is_broken = [&](int index) {
    return !std::holds_alternative<AllDifferent>(entries_[index].demand) && cost_of(index, values) > 0;
  };
  for (int cell = 0; cell < std::ssize(peers_); ++cell) {
    const auto clashes = [&](Cell peer) { return values[peer] == values[cell]; };
    if (values[cell] == kBlank) continue;
    if (std::ranges::any_of(peers_[cell], clashes) || std::ranges::any_of(on(cell), is_broken))
      cells.push_back(cell);
  }
  return cells;
}

}  // namespace sudoku::inline grid
