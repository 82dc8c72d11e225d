#pragma once

#include <array>
#include <vector>

#include "core/grid/variant.hpp"

// The five general constraints in which every rule is told to the solvers. They are plain data here, and
// core/network gives each its propagator.
namespace sudoku::inline grid {

// Two cells hold one of the allowed pairs of values.
struct Relation {
  Cell first;
  Cell second;
  std::array<ValueSet, kMaxVariantSide> allowed{};  // for the second cell, by the first one's value less 1
};

struct Term {
  Cell cell;
  int coefficient;
  auto operator<=>(const Term&) const = default;
};

// The cells' values, each times its coefficient, add up to the total.
struct Sum {
  Sum& add(const Cells& cells, int coefficient = 1) {
    for (const Cell cell : cells) terms.push_back({cell, coefficient});
    return *this;
  }
  auto operator<=>(const Sum&) const = default;

  int total = 0;
  std::vector<Term> terms = {};
};

// The same equations, each once, with each cell once and in order, and the first coefficient positive.
std::vector<Sum> simplified(std::vector<Sum> sums);

// In some row of the table, every cell holds a value of its set. One row of sets stands for many tuples.
struct Table {
  Cells cells;
  std::vector<std::vector<ValueSet>> rows = {};
  // Whether the cells all differ, and so take every value of their row, which has as many as there are cells.
  bool is_permutation = false;
};

// The cells' values, in order, lead from state 0 to an accepting state.
struct Automaton {
  struct Transition {
    int from;
    int to;
    ValueSet values;
  };
  static constexpr int kMaxStates = (kMaxVariantSide + 1) * (kMaxVariantSide + 1);

  Cells cells;
  std::vector<std::vector<Transition>> transitions = {};  // a list for each cell
  int accepting = 0;
};

// A variant as a constraint satisfaction problem.
struct Model {
  // Posts the units and every clue.
  explicit Model(const Variant& of);
  // Posts one clue alone.
  Model(const Variant& of, const Clue& clue);

  int side() const { return variant.side(); }
  ValueSet all_values() const { return variant.shape->all_values(); }

  template <class Allows>
  void relate(Cell first, Cell second, Allows allows) {
    Relation relation{first, second};
    for (int one = 1; one <= side(); ++one) {
      for (int other = 1; other <= side(); ++other)
        relation.allowed[one - 1] |= allows(one, other) ? set_of(other) : 0;
    }
    relations.push_back(relation);
  }

  const Variant& variant;
  std::vector<ValueSet> domains;
  std::vector<Cells> all_different;
  std::vector<Relation> relations;
  std::vector<Sum> sums;
  std::vector<Table> tables;
  std::vector<Automaton> automata;
};

}  // namespace sudoku::inline grid
