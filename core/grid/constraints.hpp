#pragma once

#include <variant>
#include <vector>

#include "core/grid/model.hpp"

namespace sudoku::inline grid {

// A variant's constraints other than the units of its layout, in a form that can test a grid against them.
// The metaheuristics count the constraints that a grid breaks, and the pictures mark their cells.
class Constraints {
 public:
  Constraints(const Variant& variant, const Shape& layout);

  int size() const { return entries_.size(); }
  const Cells& cells_of(int index) const { return entries_[index].cells; }
  // The constraints on a cell, in ascending order.
  const std::vector<int>& on(int cell) const { return by_cell_[cell]; }
  // The other cells that can never hold the same value, by a unit or by a clue, in ascending order.
  const Cells& peers_of(int cell) const { return peers_[cell]; }

  // Cells that must differ cost 1 for each repeat. Any other constraint costs 1 if it is broken, which it can
  // be only once all its cells are filled.
  int cost_of(int index, const Value* values) const;
  int total_cost(const Value* values) const;
  // The cells that repeat a peer's value, or belong to another constraint that is broken.
  std::vector<int> broken_cells(const Value* values) const;

 private:
  struct AllDifferent {};
  struct Entry {
    Cells cells;
    std::variant<AllDifferent, Relation, Sum, Table, Automaton> demand;
  };

  void add_entries(Model model, const Shape& layout);
  void find_peers(const Shape& layout);

  std::vector<Entry> entries_;
  std::vector<std::vector<int>> by_cell_;
  std::vector<Cells> peers_;
};

}  // namespace sudoku::inline grid
